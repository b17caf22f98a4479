// Complete search of a submodel round a point that is no solution.

#include <algorithm>
#include <cmath>
#include <numeric>

#include "solver/local/local_search.hpp"
#include "solver/lp/relaxation.hpp"
#include "solver/search/lns/constraint_graph.hpp"
#include "solver/search/lns/neighbourhood_chooser.hpp"
#include "solver/search/lns/submodel_solver.hpp"
#include "solver/search/optimise/objective.hpp"
#include "solver/search/portfolio/tactic.hpp"

namespace facet {
namespace {

class RepairTactic : public Tactic {
 public:
  explicit RepairTactic(Blackboard& board) : board_(board), random_(board.duty.seed + 3) {}

  Source source() const final { return Source::repairs; }
  bool uses_tree() const final { return false; }
  std::uint64_t work() const final { return board_.submodel_work(); }
  model::Assignment take_solution() final { return std::move(point_); }

 protected:
  /// Each search may take a share of the work so far, as a first solution can need any amount.
  SearchResult repair(const Restriction& restriction, std::span<const std::uint32_t> broken) {
    Submodel part = board_.submodels().cut(point_, restriction, broken);
    part.model.plan.stages.clear();
    std::optional<Value> to_beat;
    if (!board_.pool.empty()) to_beat = searched_value(board_.model, board_.pool.best());
    const double effort =
        static_cast<double>(2 * board_.parameters.whole("submodel.least_work")) +
        static_cast<double>(board_.work) * board_.parameters.real("repair.work_share");
    const auto result = board_.submodels().solve(std::move(part), {to_beat, effort}, point_);
    size_.adjust(result.is_exhausted, result.failures);
    return result.has_solution ? SearchResult::solution
           : board_.stop       ? SearchResult::stopped
                               : SearchResult::paused;
  }

  Blackboard& board_;
  Random random_;
  model::Assignment point_;
  AdaptiveSize size_{0.3};
};

/// Frees the variables round the constraints that local search has left violated.
class NearMissTactic final : public RepairTactic {
 public:
  using RepairTactic::RepairTactic;

  std::string_view finder() const override { return "the repair of a near miss"; }

  double share() override {
    return board_.pool.empty() && board_.walk
               ? board_.parameters.real("free.repair_share") * board_.duty.style.first_local_share *
                     board_.patience(board_.submodel_work())
               : 0;
  }

  SearchResult play(std::uint64_t /*allowance*/) override {
    const Model& model = board_.model;
    point_ = compacted(model, board_.walk->values());
    const std::span<const std::uint32_t> broken = board_.walk->violated();
    if (!graph_)
      graph_ = std::make_unique<ConstraintGraph>(board_.shape().scopes, model.variables.size());
    std::vector<VariableIndex> seeds;
    for (const std::uint32_t c : broken) {
      const auto add = [&](const auto& field) {
        model::for_each_variable(field, [&](VariableIndex x) { seeds.push_back(x); });
      };
      add(model.constraints[c].literal);
      model.constraints[c].for_each_field(add);
    }
    std::vector<bool> is_kept(model.variables.size());
    for (const std::vector<VariableIndex>& array : board_.shape().arrays) {
      for (const VariableIndex x : array) is_kept[x] = true;
    }
    const bool frees_all = random_.fraction() < board_.parameters.real("repair.whole_share");
    double left = size_.part() * static_cast<double>(std::ranges::count(is_kept, true)) + 1;
    graph_->spread(seeds, random_, [&](VariableIndex x) {
      left -= is_kept[x] ? 1 : 0;
      is_kept[x] = false;
      return left > 0;
    });
    Restriction restriction;
    for (VariableIndex x = 0; x < is_kept.size() && !frees_all; ++x) {
      if (is_kept[x]) restriction.kept.push_back(x);
    }
    const AdaptiveSize size = size_;
    const SearchResult result = repair(restriction, broken);
    if (frees_all) size_ = size;
    return result;
  }

 private:
  std::unique_ptr<ConstraintGraph> graph_;
};

/// Keeps variables that are whole in the relaxation's optimum. Source: Berthold, "RENS".
class RoundingTactic final : public RepairTactic {
 public:
  using RepairTactic::RepairTactic;

  std::string_view finder() const override { return "rounding the relaxation"; }

  double share() override {
    if (!board_.relaxation->has_root_values() || !board_.affords_setup()) return 0;
    return board_.parameters.real("free.rounding_share") *
           (board_.pool.empty() ? board_.patience(board_.submodel_work())
                                : board_.duty.style.submodel_share);
  }

  SearchResult play(std::uint64_t /*allowance*/) override {
    const Model& model = board_.model;
    const std::vector<double> relaxed = board_.relaxation->root_values();
    point_ = local::Setting(model, 0).values;
    for (VariableIndex x = 0; x < relaxed.size(); ++x) {
      if (std::isnan(relaxed[x])) continue;
      const auto rounded = static_cast<Value>(std::clamp(std::round(relaxed[x]), -0x1p62, 0x1p62));
      point_.set_integer(x, local::nearest_in(model.variables[x].values(), rounded));
    }
    Restriction restriction;
    for (const std::vector<VariableIndex>& array : board_.shape().arrays) {
      for (const VariableIndex x : array) {
        const double miss = std::abs(relaxed[x] - static_cast<double>(point_.integer(x)));
        if (miss + random_.fraction() < 1 - size_.part() + 1e-6 && miss < 0.1)
          restriction.kept.push_back(x);
      }
    }
    std::vector<std::uint32_t> all(model.constraints.size());
    std::iota(all.begin(), all.end(), 0);
    return repair(restriction, all);
  }
};

}  // namespace

std::unique_ptr<Tactic> near_miss_tactic(Blackboard& board) {
  return std::make_unique<NearMissTactic>(board);
}

std::unique_ptr<Tactic> rounding_tactic(Blackboard& board) {
  return std::make_unique<RoundingTactic>(board);
}

}  // namespace facet
