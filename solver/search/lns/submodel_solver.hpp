#pragma once

#include <atomic>
#include <cstdint>
#include <optional>

#include "solver/presolve/postsolve.hpp"
#include "solver/search/lns/submodel.hpp"
#include "solver/search/options.hpp"

namespace facet {

/// Presolves and searches submodels one after another, each in a store of its own.
class SubmodelSolver {
 public:
  struct Task {
    /// What the variable of the Objective must do better than.
    std::optional<Value> to_beat;
    double effort;  ///< In work, beside what the setup warrants.
    /// Or else it is plain search, whose nodes are several times cheaper.
    bool learns = true;
  };
  struct Result {
    bool has_solution = false;
    bool is_exhausted = false;
    std::uint64_t failures = 0;
  };

  /// The model and `stop` must outlive it.
  SubmodelSolver(const Model& model, SearchOptions options, std::uint64_t seed,
                 const std::atomic<bool>& stop);

  /// See `SubmodelCutter::cut`.
  Submodel cut(const model::Assignment& base, const Restriction& restriction,
               std::span<const std::uint32_t> broken = {});
  /// Puts the best solution that it finds into `whole`.
  Result solve(Submodel part, Task task, model::Assignment& whole);

  std::uint64_t work() const { return work_; }

 private:
  presolve::Postsolve reduce(Model& part);
  Result search(const Submodel& part, const presolve::Postsolve& postsolve, const Task& task,
                model::Assignment& whole);

  const Model& model_;
  SearchOptions options_;
  LearningMode learning_;
  Random random_;
  const std::atomic<bool>& stop_;
  SubmodelCutter cutter_;
  std::uint64_t work_ = 0;
};

}  // namespace facet
