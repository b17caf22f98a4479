// Completes a near miss of local search: frees the variables round the constraints that it has left
// violated, and searches that submodel with the rest of its values as hints.

#include <algorithm>

#include "solver/model/list_memo.hpp"
#include "solver/search/lns/constraint_graph.hpp"
#include "solver/search/lns/neighbourhood_chooser.hpp"
#include "solver/search/portfolio/tactic.hpp"

namespace facet {
namespace {

class RepairTactic final : public Tactic {
 public:
  explicit RepairTactic(Blackboard& board) : board_(board), random_(board.duty.seed + 3) {}

  Source source() const override { return Source::repairs; }
  bool uses_tree() const override { return false; }
  std::uint64_t work() const override { return board_.submodel_work(); }
  model::Assignment take_solution() override { return std::move(point_); }
  std::string_view finder() const override { return "the repair of a near miss"; }

  double share() override {
    if (!board_.pool.empty() || !board_.walk) return 0;
    return board_.parameters.real("free.repair_share") * board_.duty.style.first_local_share *
           board_.patience(work());
  }

  SearchResult play(std::uint64_t /*allowance*/) override {
    const Parameters& parameters = board_.parameters;
    point_ = compacted(board_.model, board_.walk->values());
    const std::span<const std::uint32_t> broken = board_.walk->violated();
    const bool frees_all = random_.fraction() < parameters.real("repair.whole_share");
    Submodel part =
        board_.submodels().cut(point_, frees_all ? Restriction() : away_from(broken), broken);
    part.model.plan.stages.clear();
    // A first solution can need any amount, so the effort grows with the run.
    const double effort = static_cast<double>(2 * parameters.whole("submodel.least_work")) +
                          static_cast<double>(board_.work) * parameters.real("repair.work_share");
    const auto result = board_.submodels().solve(std::move(part), {{}, effort}, point_);
    if (!frees_all) size_.adjust(result.is_exhausted, result.failures);
    return result.has_solution ? SearchResult::solution
           : board_.stop       ? SearchResult::stopped
                               : SearchResult::paused;
  }

 private:
  /// Keeps the decisions that are furthest from these constraints.
  Restriction away_from(std::span<const std::uint32_t> broken) {
    const Model& model = board_.model;
    if (!graph_)
      graph_ = std::make_unique<ConstraintGraph>(board_.shape().scopes, model.variables.size());
    std::vector<VariableIndex> seeds;
    model::VariableScan scan;
    const auto add = [&](const auto& field) {
      scan.read(field, [&](VariableIndex x) { seeds.push_back(x); });
    };
    for (const std::uint32_t c : broken) {
      add(model.constraints[c].literal);
      model.constraints[c].for_each_field(add);
    }
    std::vector<bool> is_kept(model.variables.size());
    for (const std::vector<VariableIndex>& array : board_.shape().arrays) {
      for (const VariableIndex x : array) is_kept[x] = true;
    }
    double left = size_.part() * static_cast<double>(std::ranges::count(is_kept, true)) + 1;
    graph_->spread(seeds, random_, [&](VariableIndex x) {
      left -= is_kept[x] ? 1 : 0;
      is_kept[x] = false;
      return left > 0;
    });
    Restriction restriction;
    for (VariableIndex x = 0; x < is_kept.size(); ++x) {
      if (is_kept[x]) restriction.kept.push_back(x);
    }
    return restriction;
  }

  Blackboard& board_;
  Random random_;
  std::unique_ptr<ConstraintGraph> graph_;
  model::Assignment point_;
  AdaptiveSize size_{0.3};
};

}  // namespace

std::unique_ptr<Tactic> repair_tactic(Blackboard& board) {
  return std::make_unique<RepairTactic>(board);
}

}  // namespace facet
