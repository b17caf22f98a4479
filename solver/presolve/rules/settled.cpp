// Drops what the domains have settled: with b fixed to true, b ↔ x ≤ 3 goes into the domain of x,
// and the clause ¬b ∨ c ∨ d loses a literal.

#include "solver/presolve/rules.hpp"

namespace facet::presolve {
namespace {

using model::Comparator;
using model::Literal;

class Settler {
 public:
  explicit Settler(Workspace& work) : work_(work) {}

  void simplify(std::size_t i) {
    model::Constraint& constraint = work_.model.constraints[i];
    work_.effort.spend(1);
    if (!constraint.is<model::Linear, model::Clause, model::Conjunction, model::Member>()) return;
    if (!is_plain(constraint) && !settle_literal(i)) return;
    if (const Row* row = work_.rows.read(constraint)) simplify(i, *row);
    if (const auto* clause = constraint.as<model::Clause>()) return simplify(i, *clause, true);
    if (const auto* all = constraint.as<model::Conjunction>()) return simplify(i, *all, false);
  }

 private:
  /// False if there is no more to do.
  bool settle_literal(std::size_t i) {
    model::Constraint& constraint = work_.model.constraints[i];
    const std::optional<bool> holds = work_.truth_of(constraint.literal);
    if (!holds) return true;
    if (!*holds && !is_reified(constraint)) {
      work_.drop(i);
      return false;
    }
    if (!*holds && !negate(constraint)) return false;
    constraint.literal = Literal::constant(true);
    constraint.enforcement = model::Enforcement::always;
    work_.note(&Tally::rewritten_constraints);
    return true;
  }

  bool negate(model::Constraint& constraint) {
    model::Pool& pool = work_.model.pool;
    const auto negations = [&](model::Literals all) {
      return pool.map(all, [](Literal b) { return !b; });
    };
    if (Row* row = work_.rows.read(constraint)) {
      row->negate();
      constraint.state(as_linear(*row, pool), pool);
    } else if (const auto* clause = constraint.as<model::Clause>()) {
      constraint.state(model::Conjunction{negations(clause->literals)}, pool);
    } else if (const auto* all = constraint.as<model::Conjunction>()) {
      constraint.state(model::Clause{negations(all->literals)}, pool);
    } else {
      return false;
    }
    return true;
  }

  void simplify(std::size_t i, const Row& row) {
    if (const std::optional<bool> holds = truth_of(row)) return work_.settle(i, *holds);
    const model::Constraint& constraint = work_.model.constraints[i];
    if (!is_plain(constraint)) return;
    if (row.summands.size() == 1) {
      work_.impose(row.atom());
      work_.drop(i);
    } else if (row.summands.size() == 2 && constraint.as<model::Linear>()->terms.size() > 2) {
      // It may now define a view.
      work_.restate(i, as_linear(row, work_.model.pool));
    }
  }

  std::optional<bool> truth_of(const Row& row) const {
    if (row.summands.size() == 1) return work_.truth_of(row.atom());
    const auto [min, max] = row.activity;
    const bool is_decided = row.op == Comparator::at_most
                                ? max <= row.bound || min > row.bound
                                : min == max || !row.activity.contains(row.bound);
    return is_decided ? std::optional(compare(min, row.op, row.bound)) : std::nullopt;
  }

  /// One literal with the truth value `decisive` gives the junction that value.
  template <class Junction>
  void simplify(std::size_t i, Junction junction, bool decisive) {
    work_.effort.spend(2 * junction.literals.size());
    open_.clear();
    for (const Literal b : junction.literals) {
      const std::optional<bool> holds = work_.truth_of(b);
      if (holds == decisive) return work_.settle(i, decisive);
      if (!holds) open_.push_back(b);
    }
    // In order, the literals on one variable meet.
    const auto key = [](Literal b) { return std::pair(b.variable, b.holds_at(1)); };
    std::ranges::sort(open_, {}, key);
    const auto is_repeat = [&](Literal a, Literal b) { return key(a) == key(b); };
    open_.erase(std::unique(open_.begin(), open_.end(), is_repeat), open_.end());
    if (open_.empty()) return work_.settle(i, !decisive);
    if (std::ranges::adjacent_find(open_, {}, &Literal::variable) != open_.end())
      return work_.settle(i, decisive);
    const model::Constraint& constraint = work_.model.constraints[i];
    if (is_plain(constraint) && (open_.size() == 1 || !decisive)) {
      for (const Literal b : open_) work_.impose(b);
      work_.drop(i);
    } else if (is_reified(constraint) && open_.size() == 1) {
      work_.add_equivalence(constraint.literal, open_.front());
      work_.drop(i);
    } else if (open_.size() < junction.literals.size()) {
      work_.restate(i, Junction{work_.model.pool.keep(open_)});
    }
  }

  Workspace& work_;
  std::vector<Literal> open_;
};

}  // namespace

void remove_settled(Workspace& work) {
  Settler settler(work);
  for (std::size_t i = 0; i < work.model.constraints.size(); ++i) settler.simplify(i);
}

}  // namespace facet::presolve
