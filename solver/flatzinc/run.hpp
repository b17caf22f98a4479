#pragma once

#include <atomic>
#include <optional>

#include "solver/flatzinc/print/printer.hpp"
#include "solver/flatzinc/print/progress.hpp"
#include "solver/flatzinc/read/instance.hpp"
#include "solver/parallel/part_solver.hpp"
#include "solver/parallel/portfolio.hpp"
#include "solver/presolve/presolve.hpp"
#include "solver/search/unbounded/range_judge.hpp"

namespace facet::flatzinc {

/// What the flags allow presolve to do. The argument about open variables needs one search.
presolve::Scope scope_for(const Model& model, const Options& options, bool has_open_variables);

/// Takes an instance from its Model to its printed answer.
class Run final : private parallel::Audience {
 public:
  /// The printer and `stop` must outlive it. Setting `stop` ends it, and it sets that when it ends.
  Run(Instance instance, Options options, Printer& printer, std::atomic<bool>& stop);

  /// Throws ModelError, InputError, or whatever else ended a worker.
  void solve();

 private:
  void begin_search(const parallel::Outline& outline) override;
  bool take(model::Assignment solution, const parallel::Standing& standing, std::string_view finder,
            std::size_t worker) override;
  void update(const parallel::Standing& standing) override;
  void beat(const parallel::Standing& standing) override { progress_.beat(standing); }

  Instance instance_;  ///< Its Model is presolved in place.
  Options options_;
  Printer& printer_;
  std::atomic<bool>& stop_;
  Progress progress_;
  std::optional<Model> as_read_;  ///< Kept only for verification and for the judge.
  std::optional<unbounded::RangeJudge> judge_;
  presolve::Result presolved_;
  std::optional<parallel::PartSolver> part_solver_;
  parallel::Portfolio portfolio_;
  std::uint64_t propagations_ = 0;
  bool is_unbounded_ = false;
};

}  // namespace facet::flatzinc
