#pragma once

#include <atomic>

#include "parser/model.hpp"
#include "solver/flatzinc/check/checker.hpp"
#include "solver/flatzinc/options.hpp"
#include "solver/flatzinc/printer.hpp"
#include "solver/flatzinc/problem.hpp"
#include "solver/flatzinc/range_edge.hpp"
#include "solver/search/search.hpp"

namespace facet::flatzinc {

/// Solves one model, and hands what it finds to a printer.
class Run {
 public:
  /// Posts the model. It, the printer and the flag must outlive the run. Throws InputError.
  Run(const parser::Model& model, const Options& options, Printer& printer,
      const std::atomic<bool>& stop);

  void solve();

 private:
  void take_solution();

  const parser::Model& model_;
  Options options_;
  Printer& printer_;
  Problem problem_;
  Outline outline_;
  ShownFloats shown_floats_;
  RangeEdge range_edge_;
  std::optional<check::Checker> checker_;
  Search search_;
};

}  // namespace facet::flatzinc
