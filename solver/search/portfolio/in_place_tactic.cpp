// Searches a neighbourhood in the worker's own store, with what it keeps as assumptions. That costs
// the whole model's propagation, but needs no setup, and its clauses serve all later searches.

#include <algorithm>

#include "solver/search/lns/neighbourhood_chooser.hpp"
#include "solver/search/lns/restrictor.hpp"
#include "solver/search/portfolio/tree_tactic.hpp"

namespace facet {
namespace {

class InPlaceTactic final : public TreeTactic {
 public:
  using TreeTactic::TreeTactic;

  Source source() const override { return Source::neighbourhoods; }
  std::string_view finder() const override { return chooser_ ? chooser_->name() : ""; }
  void record(std::uint64_t work, Reward reward) override {
    if (chooser_) chooser_->record(work, reward);
  }

  double share() override {
    if (board_.pool.empty() || board_.duty.style.neighbourhood_share == 0 ||
        board_.neighbourhoods().empty())
      return 0;
    return board_.duty.style.neighbourhood_share * board_.hope();
  }

  SearchResult play(std::uint64_t /*allowance*/) override {
    if (const std::optional<SearchResult> result = restart()) return *result;
    if (!chooser_) {
      const bool has_activity = board_.duty.is_free && tree_.store().clause_engine() != nullptr;
      chooser_ = std::make_unique<NeighbourhoodChooser>(
          board_.neighbourhoods(),
          NeighbourhoodChooser::Means{has_activity, tree_.strategy().is_annotated},
          board_.parameters, ~board_.duty.seed);
      restrictor_ = std::make_unique<Restrictor>(tree_, board_.shape());
    }
    const model::Assignment& base = board_.pool.best();
    // A neighbourhood that has just paid may hold more.
    const bool is_repeat = own_value_ == best_value();
    if (!is_repeat) restriction_ = chooser_->next(base);
    const std::vector<Atom> kept = restrictor_->atoms_for(restriction_, base);
    const std::uint64_t failures_before = tree_.statistics().failures;
    const Assumptions::Result ending = engine_.solve_under(
        {.atoms = kept,
         .wish = wish(),
         .most_failures = most_failures(),
         .most_work = board_.work / 8 + board_.parameters.count("lns.least_work"),
         .branches_by_activity = chooser_->branches_by_activity()});
    adapt(ending);
    own_value_.reset();
    if (ending == Assumptions::Result::solution) {
      own_value_ = objective().best();
    } else if (!is_repeat) {
      chooser_->resize(ending == Assumptions::Result::refuted,
                       tree_.statistics().failures - failures_before);
    }
    return result_of(ending);
  }

 private:
  const Objective& objective() const { return *tree_.strategy().objective; }
  Value best_value() const { return searched_value(board_.model, board_.pool.best()); }

  /// A model's own restarts say how long, or else steps get longer while none succeeds.
  std::uint64_t most_failures() const {
    const Strategy& strategy = tree_.strategy();
    if (!strategy.duty.is_free && strategy.restarts.kind != RestartPolicy::Kind::none)
      return strategy.restarts.limit(steps_);
    return std::min(board_.parameters.count("lns.least_failures") + vain_steps_ / 2,
                    board_.parameters.count("lns.most_failures"));
  }

  Atom wish() const {
    if (stride_ < 2) return Atom::constant(true);
    const Wide value = best_value();
    return !objective().no_better_than(
        saturate(objective().is_maximised ? value + stride_ - 1 : value - stride_ + 1));
  }

  void adapt(Assumptions::Result ending) {
    ++steps_;
    if (ending == Assumptions::Result::solution) {
      vain_steps_ /= 2;
      if (objective().is_float()) return;
      const Value gain = magnitude(objective().best() - best_value());
      stride_ = gain >= stride_ ? saturate(Wide{2} * gain) : stride_ / 2;
      return;
    }
    ++vain_steps_;
    stride_ -= (stride_ + 3) / 4;
  }

  std::unique_ptr<NeighbourhoodChooser> chooser_;
  std::unique_ptr<Restrictor> restrictor_;
  Restriction restriction_;
  std::optional<Value> own_value_;  ///< Of the solution that its last turn found.
  std::uint64_t steps_ = 0;
  std::uint64_t vain_steps_ = 0;  ///< Halved by each success.
  Value stride_ = 0;              ///< The gain to wish for.
};

}  // namespace

std::unique_ptr<Tactic> in_place_tactic(Blackboard& board, Tree& tree, Engine& engine) {
  return std::make_unique<InPlaceTactic>(board, tree, engine);
}

}  // namespace facet
