#pragma once

#include <atomic>
#include <optional>

#include "solver/flatzinc/print/printer.hpp"
#include "solver/flatzinc/print/profiler.hpp"
#include "solver/flatzinc/print/progress.hpp"
#include "solver/flatzinc/read/instance.hpp"
#include "solver/parallel/head.hpp"
#include "solver/parallel/part_solver.hpp"
#include "solver/parallel/portfolio.hpp"
#include "solver/presolve/presolve.hpp"
#include "solver/search/unbounded/range_judge.hpp"

namespace facet::flatzinc {

/// What the flags allow presolve to do. The argument about open variables needs one search.
presolve::Scope scope_for(const Model& model, const Options& options, bool has_open_variables);

/// Takes an instance from its Model to its printed answer. That is one search, and then another for
/// each later goal and for a listing of the optimal solutions.
class Run final : private parallel::Audience {
 public:
  /// The printer and `stop` must outlive it. Setting `stop` ends the search at hand, and each sets
  /// that when it ends.
  Run(Instance instance, Options options, Printer& printer, std::atomic<bool>& stop);

  /// Throws ModelError, InputError, or whatever else ended a worker.
  void solve();

 private:
  /// One search. It lasts until the next, so that ending need not wait for its memory to be freed.
  struct Phase {
    Phase(Model subject, Options flags, parallel::Audience& audience);

    Model model;  ///< It is presolved in place.
    Options options;
    std::optional<model::Objective> goal;  ///< As it was read.
    std::optional<Model> as_read;          ///< Kept only for verification and for the judge.
    std::optional<unbounded::RangeJudge> judge;
    presolve::Result presolved;
    std::optional<parallel::PartSolver> part_solver;
    parallel::Head head;
    std::optional<parallel::Portfolio> portfolio;
    SearchStatistics statistics;
    std::optional<parallel::Number> best;
    bool has_solution = false;
    bool is_unbounded = false;
  };

  Ending search_all_goals();
  void inquire();
  Ending search(Model model, const Options& options);
  bool run_workers(Phase& phase);
  Ending list_optima(Model& optimal);
  parallel::Standing overall(parallel::Standing standing) const;

  void begin_search(const parallel::Outline& outline) override;
  bool take(model::Assignment solution, const parallel::Standing& standing, std::string_view finder,
            std::size_t worker) override;
  void take_bound(parallel::Number bound, std::string_view bounder, std::size_t worker) override;
  void update(const parallel::Standing& standing) override;
  void beat(const parallel::Standing& standing) override { progress_.beat(standing); }

  Instance instance_;
  Options options_;
  Printer& printer_;
  std::atomic<bool>& stop_;
  Progress progress_;
  std::unique_ptr<Profiler> profiler_;
  std::optional<Phase> phase_;
  bool is_first_phase_ = true;
  SearchStatistics earlier_statistics_;
  // The best solution, if a later phase will need it.
  std::optional<model::Assignment> best_;
  std::optional<parallel::Number> first_objective_;
  std::string best_text_;
  std::uint64_t optimum_count_ = 0;  ///< Printed, once they are being listed.
};

}  // namespace facet::flatzinc
