// A declared bound on the objective can make a first solution as hard to find as a good one. This
// optimises the Model without that bound, until a solution comes within it.

#include <algorithm>

#include "solver/model/int_sets.hpp"
#include "solver/search/portfolio/tactic.hpp"
#include "solver/search/problem.hpp"
#include "solver/search/search.hpp"

namespace facet {
namespace {

/// The range of the objective's variable, out to the worst that its terms allow. Nothing if it
/// reaches that far already.
std::optional<Range> loose_range(const Model& model) {
  const auto* total = model.objective ? std::get_if<model::Term>(&model.objective->total) : nullptr;
  if (total == nullptr || is_constant(*total)) return std::nullopt;
  const model::Objective& objective = *model.objective;
  const Value sign = objective.is_maximised ? -1 : 1;
  Wide worst_cost = -sign * total->amount;
  for (std::size_t i = 0; i < objective.terms.size(); ++i) {
    const model::Term x = objective.terms[i];
    const Range ends = is_constant(x) ? Range{0, 0} : model.variables[x.variable].bounds();
    const auto cost_at = [&](Value end) {
      return Wide{objective.coefficients[i]} * sign * (x.factor * end + x.amount);
    };
    worst_cost += std::max(cost_at(ends.min), cost_at(ends.max));
    if (magnitude(worst_cost) > largest_value) return std::nullopt;
  }
  const auto worst = static_cast<Value>(worst_cost / (sign * total->factor));
  const Range declared = model.variables[total->variable].bounds();
  const Range loose =
      sign * total->factor > 0 ? Range{declared.min, worst} : Range{worst, declared.max};
  const bool is_wider = !declared.empty() && (loose.min < declared.min || loose.max > declared.max);
  return is_wider ? std::optional(loose) : std::nullopt;
}

/// Whether every term on `x` stays within the range of values, if `x` has this range.
bool allows(const Model& model, VariableIndex x, Range range) {
  bool fits = true;
  const auto check = [&](model::Term term) {
    const auto fits_at = [&](Value end) {
      return magnitude(Wide{term.factor} * end + term.amount) <= largest_value;
    };
    fits &= term.variable != x || (fits_at(range.min) && fits_at(range.max));
  };
  const auto check_field = [&]<class Field>(const Field& field) {
    if constexpr (std::is_same_v<Field, model::Term>) check(field);
    if constexpr (std::is_same_v<Field, model::Terms>) std::ranges::for_each(field, check);
  };
  for (const model::Constraint& constraint : model.constraints)
    constraint.for_each_field(check_field);
  for_each_plan_field(model.plan, check_field);
  for_each_result_field(model, check_field);
  return fits;
}

class LooseningTactic final : public Tactic {
 public:
  LooseningTactic(Blackboard& board, Range range) : board_(board), range_(range) {}

  Source source() const override { return Source::repairs; }
  bool uses_tree() const override { return false; }
  std::uint64_t work() const override { return work_; }
  model::Assignment take_solution() override { return std::move(solution_); }
  std::string_view finder() const override { return "a search beyond the objective's bound"; }

  double share() override {
    if (!board_.pool.empty() || is_exhausted_) loose_.reset();
    if (!board_.pool.empty() || is_exhausted_ || !board_.affords_setup()) return 0;
    return board_.duty.style.first_local_share * board_.patience(work_ - improved_at_);
  }

  SearchResult play(std::uint64_t /*allowance*/) override {
    if (!loose_) start();
    if (is_exhausted_) return SearchResult::paused;
    const std::uint64_t before = loose_->search.work();
    const SearchResult result = loose_->search.next();
    work_ += loose_->search.work() - before;
    is_exhausted_ = result == SearchResult::exhausted;
    if (result != SearchResult::solution)
      return board_.stop ? SearchResult::stopped : SearchResult::paused;
    improved_at_ = work_;
    solution_ = loose_->search.solution();
    return model::contains(board_.model.variables[total()].values(), solution_.integer(total()))
               ? SearchResult::solution
               : SearchResult::paused;
  }

 private:
  struct Loose {
    Loose(Model subject, const SearchOptions& options)
        : model(std::move(subject)),
          problem(model, options),
          search(problem.store, problem.clauses.get(), std::move(problem.strategy),
                 options.learning) {}

    Model model;
    Problem problem;
    Search search;
  };

  VariableIndex total() const {
    return std::get<model::Term>(board_.model.objective->total).variable;
  }

  void start() {
    is_exhausted_ = !allows(board_.model, total(), range_);
    if (is_exhausted_) return;
    Model model = board_.model;
    model.variables[total()].domain = model.pool.keep({range_});
    SearchOptions options = board_.options;
    options.workers = 1;
    options.free_search = true;
    options.seed = board_.duty.seed + 5;
    options.relaxation = RelaxationMode::off;
    work_ += 150 * (model.variables.size() + model.constraints.size());
    loose_ = std::make_unique<Loose>(std::move(model), options);
    loose_->problem.store.stop_on(board_.stop);
  }

  Blackboard& board_;
  Range range_;
  std::unique_ptr<Loose> loose_;
  model::Assignment solution_;
  std::uint64_t work_ = 0;
  std::uint64_t improved_at_ = 0;
  bool is_exhausted_ = false;
};

}  // namespace

std::unique_ptr<Tactic> loosening_tactic(Blackboard& board) {
  const std::optional<Range> range = loose_range(board.model);
  return range ? std::make_unique<LooseningTactic>(board, *range) : nullptr;
}

}  // namespace facet
