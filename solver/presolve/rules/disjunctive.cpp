// Finds a machine that a model states pair by pair: if x + 3 ≤ y ∨ y + 2 ≤ x, and so on for each
// two of some tasks, then a disjunctive constraint holds on them.

#include <map>

#include "solver/model/kinds/scheduling.hpp"
#include "solver/presolve/clique_merger.hpp"
#include "solver/presolve/matrix.hpp"
#include "solver/presolve/rules.hpp"

namespace facet::presolve {
namespace {

using model::VariableIndex;

/// literal → before + gap ≤ after
struct Precedence {
  model::Literal literal;
  VariableIndex before;
  VariableIndex after;
  Value gap;
  std::uint32_t constraint;
};

/// One of the two holds.
struct TaskPair {
  std::array<Precedence, 2> orders;
  std::optional<std::uint32_t> clause;  ///< Nothing if their literals are opposite.
};

class MachineFinder {
 public:
  explicit MachineFinder(Workspace& work) : work_(work), constraints_(work.model.constraints) {}

  void find() {
    for (std::uint32_t i = 0; i < constraints_.size(); ++i) read_precedences(i);
    if (precedences_.empty()) return;
    read_pairs();
    if (pairs_.empty()) return;
    uses_ = work_.count_uses();
    is_needed_ = work_.needed_variables();
    merger_.merge(uses_.size(), work_.effort, work_.effort.limit_at(0.25),
                  [this](auto tasks, auto pairs) { return add_machine(tasks, pairs); });
  }

 private:
  void read_precedences(std::uint32_t i) {
    const model::Constraint& constraint = constraints_[i];
    Row* row = work_.truth_of(constraint.literal) ? nullptr : work_.rows.read(constraint);
    if (row == nullptr || row->op != model::Comparator::at_most || !row->is_difference()) return;
    const auto add = [&](model::Literal b) {
      const std::size_t first = row->summands[0].coefficient > 0 ? 0 : 1;
      if (row->bound >= 0) return;
      precedences_.emplace(side_of(b),
                           Precedence{b, row->summands[first].variable,
                                      row->summands[1 - first].variable, -row->bound, i});
      work_.effort.spend(10);
    };
    add(constraint.literal);
    row->negate();
    if (is_reified(constraint)) add(!constraint.literal);
  }

  void read_pairs() {
    for (const auto& entry : precedences_) {
      if (is_positive(entry.first)) add_pair(entry.first, opposite(entry.first), std::nullopt);
    }
    for (std::uint32_t i = 0; i < constraints_.size(); ++i) {
      const auto* clause = constraints_[i].as<model::Clause>();
      if (clause == nullptr || !is_plain(constraints_[i]) || clause->literals.size() != 2 ||
          work_.truth_of(clause->literals[0]) || work_.truth_of(clause->literals[1])) {
        continue;
      }
      work_.effort.spend(5);
      add_pair(side_of(clause->literals[0]), side_of(clause->literals[1]), i);
    }
  }

  void add_pair(Side a, Side b, std::optional<std::uint32_t> clause) {
    const auto first = precedences_.find(a);
    const auto second = precedences_.find(b);
    if (first == precedences_.end() || second == precedences_.end() ||
        first->second.before != second->second.after ||
        first->second.after != second->second.before) {
      return;
    }
    pairs_.push_back({{first->second, second->second}, clause});
    merger_.add(std::array{first->second.before, first->second.after});
  }

  bool add_machine(CliqueMerger::Nodes tasks, CliqueMerger::Nodes pairs) {
    if (tasks.size() < work_.parameters.count("presolve.least_clique")) return false;
    std::map<VariableIndex, Value> durations;
    for (const std::uint32_t i : pairs) {
      for (const Precedence& order : pairs_[i].orders) {
        Value& duration = durations.emplace(order.before, order.gap).first->second;
        duration = std::min(duration, order.gap);
      }
    }
    const auto is_exact = [&](const Precedence& order) {
      return order.gap == durations.at(order.before);
    };
    for (const std::uint32_t i : pairs) {
      if (std::ranges::all_of(pairs_[i].orders, is_exact)) replace(pairs_[i]);
    }
    model::Pool& pool = work_.model.pool;
    const auto duration_of = [&](VariableIndex x) {
      return model::Term::constant(durations.at(x));
    };
    work_.add(
        model::Disjunctive{
            {}, pool.map(tasks, model::Term::of), pool.map(tasks, duration_of), ZeroSize::strict},
        constraints_[pairs_[pairs.front()].orders[0].constraint].origin);
    return true;
  }

  /// The propagator has Booleans of its own for the order of a pair, so these go if they can.
  void replace(const TaskPair& pair) {
    const auto& [first, second] = pair.orders;
    const bool is_one_row = first.constraint == second.constraint;
    const auto is_private = [&](const Precedence& order) {
      const VariableIndex b = order.literal.variable;
      return uses_[b] == (is_one_row ? 1 : 2) && !is_needed_[b] &&
             !work_.is_dropped(order.constraint) &&
             (pair.clause || is_one_row || !is_reified(constraints_[order.constraint]));
    };
    if (!is_private(first) || !is_private(second)) return;
    work_.remove(first.literal.variable, constraints_[first.constraint]);
    if (pair.clause) {
      work_.remove(second.literal.variable, constraints_[second.constraint]);
      work_.drop(*pair.clause);
    }
    work_.drop(first.constraint);
    work_.drop(second.constraint);
  }

  Workspace& work_;
  const std::vector<model::Constraint>& constraints_;
  std::map<Side, Precedence> precedences_;
  std::vector<TaskPair> pairs_;
  CliqueMerger merger_;
  std::vector<std::uint32_t> uses_;
  std::vector<bool> is_needed_;
};

}  // namespace

void find_disjunctives(Workspace& work) { MachineFinder(work).find(); }

}  // namespace facet::presolve
