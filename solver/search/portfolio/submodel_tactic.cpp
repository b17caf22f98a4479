// Searches a neighbourhood as a small Model of its own, so that a node costs only that much. A
// submodel owes nothing to the root, so it can also start from a solution that is not the best.

#include <algorithm>
#include <string>

#include "solver/model/kinds/int.hpp"
#include "solver/search/lns/neighbourhood_chooser.hpp"
#include "solver/search/optimise/objective.hpp"
#include "solver/search/portfolio/tactic.hpp"

namespace facet {
namespace {

class SubmodelTactic final : public Tactic {
 public:
  explicit SubmodelTactic(Blackboard& board) : board_(board), random_(board.duty.seed + 1) {}

  Source source() const override { return Source::submodels; }
  bool uses_tree() const override { return false; }
  std::uint64_t work() const override { return board_.submodel_work(); }
  model::Assignment take_solution() override { return current_; }
  std::string_view finder() const override { return finder_; }
  void record(std::uint64_t work, Reward reward) override { chooser_->record(work, reward); }

  double share() override {
    if (board_.pool.empty() || !board_.affords_setup() || board_.neighbourhoods().empty()) return 0;
    return board_.duty.style.submodel_share * board_.hope();
  }

  SearchResult play(std::uint64_t /*allowance*/) override {
    if (!chooser_) {
      const NeighbourhoodChooser::Means means{board_.options.learning != LearningMode::off, true};
      chooser_ = std::make_unique<NeighbourhoodChooser>(board_.neighbourhoods(), means,
                                                        board_.parameters, board_.duty.seed + 2);
    }
    if (const Value best = cost_in(board_.model, board_.pool.best());
        std::exchange(best_cost_, best) != best)
      go_on_from(board_.pool.best());
    stale_steps_ < board_.parameters.whole("submodel.patience") ? improve() : kick();
    finder_ = std::string(chooser_->name()) + ", as a submodel";
    if (board_.pool.is_beaten_by(current_)) return SearchResult::solution;
    return board_.stop ? SearchResult::stopped : SearchResult::paused;
  }

 private:
  double least_effort() const {
    return static_cast<double>(board_.parameters.whole("submodel.least_work"));
  }

  void go_on_from(const model::Assignment& solution) {
    current_ = compacted(board_.model, solution);
    stale_steps_ = 0;
  }

  void improve() {
    Submodel part = board_.submodels().cut(current_, chooser_->next(current_));
    const bool learns = chooser_->branches_by_activity();
    if (!learns) part.model.plan.hints.clear();
    if (learns || random_.below(3) == 0) part.model.plan.stages.clear();
    const double effort =
        least_effort() * (1 + vain_steps_ / board_.parameters.real("submodel.growth_steps"));
    const SubmodelSolver::Result result = board_.submodels().solve(
        std::move(part), {searched_value(board_.model, current_), effort, learns}, current_);
    if (result.is_exhausted || !result.has_solution)
      chooser_->resize(result.is_exhausted, result.failures);
    vain_steps_ = result.has_solution ? vain_steps_ / 2 : vain_steps_ + 1;
    result.has_solution ? go_on_from(current_) : void(++stale_steps_);
  }

  /// Leaves a local optimum in the pool, and forces a few changes on one drawn from there.
  void kick() {
    board_.pool.add(current_);
    model::Assignment start = board_.pool.draw(random_);
    Submodel part = board_.submodels().cut(start, chooser_->next(start));
    part.model.plan.stages.clear();
    std::vector<VariableIndex> xs = decisions_in(part);
    random_.shuffle(xs);
    xs.resize(std::min<std::size_t>(
        xs.size(), 1 + random_.below(board_.parameters.whole("submodel.kicked_variables"))));
    model::Pool& pool = part.model.pool;
    for (const VariableIndex x : xs) {
      part.model.add(model::Linear{pool.keep<Value>({1}), pool.keep({model::Term::of(x)}),
                                   model::Comparator::not_equal, start.integer(part.originals[x])});
    }
    // If it fails, a few ordinary steps come before the next try.
    stale_steps_ -= stale_steps_ / 16;
    if (!xs.empty() &&
        board_.submodels().solve(std::move(part), {{}, least_effort()}, start).has_solution)
      go_on_from(start);
  }

  /// The integers among them, by their index in the part.
  std::vector<VariableIndex> decisions_in(const Submodel& part) {
    std::vector<VariableIndex> xs;
    for (const std::vector<VariableIndex>& array : board_.shape().arrays) {
      for (const VariableIndex x : array) {
        const auto place = std::ranges::lower_bound(part.originals, x);
        if (place != part.originals.end() && *place == x &&
            board_.model.variables[x].type <= model::Type::integer)
          xs.push_back(static_cast<VariableIndex>(place - part.originals.begin()));
      }
    }
    return xs;
  }

  Blackboard& board_;
  Random random_;
  std::unique_ptr<NeighbourhoodChooser> chooser_;
  model::Assignment current_;
  std::optional<Value> best_cost_;  ///< In the pool, at its last turn.
  std::string finder_;
  Value stale_steps_ = 0;  ///< Since `current_` last changed.
  double vain_steps_ = 0;  ///< Halved by each success.
};

}  // namespace

std::unique_ptr<Tactic> submodel_tactic(Blackboard& board) {
  return std::make_unique<SubmodelTactic>(board);
}

}  // namespace facet
