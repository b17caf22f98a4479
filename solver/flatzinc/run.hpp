#pragma once

#include <atomic>
#include <optional>

#include "solver/flatzinc/print/printer.hpp"
#include "solver/flatzinc/print/progress.hpp"
#include "solver/flatzinc/read/instance.hpp"
#include "solver/parallel/portfolio.hpp"
#include "solver/presolve/postsolve.hpp"
#include "solver/search/unbounded/range_judge.hpp"

namespace facet::flatzinc {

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
  Progress progress_;
  std::optional<Model> as_read_;  ///< Kept only for verification and for the judge.
  std::optional<unbounded::RangeJudge> judge_;
  presolve::Postsolve postsolve_;
  parallel::Portfolio portfolio_;
  std::uint64_t propagations_ = 0;
  bool is_unbounded_ = false;
};

}  // namespace facet::flatzinc
