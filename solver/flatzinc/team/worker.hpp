#pragma once

#include <cstddef>
#include <sstream>

#include "solver/flatzinc/check/checker.hpp"
#include "solver/flatzinc/problem.hpp"
#include "solver/flatzinc/team/message.hpp"
#include "solver/flatzinc/unbounded/verdict.hpp"
#include "solver/search/search.hpp"

namespace facet::flatzinc {

/// Posts a model to a store of its own, searches it, and tells its link what it finds.
class Worker {
 public:
  /// The model and the link must outlive it. Throws InputError.
  Worker(const parser::Model& model, const Options& options, std::size_t number, Link& link);

  void work();

 private:
  void report_solution();
  void report_status();
  void hear(Notice notice);

  const parser::Model& model_;
  Options options_;
  Link& link_;
  std::ostringstream warnings_;
  Problem problem_;
  Outline outline_;
  std::optional<Objective> objective_;
  ShownFloats shown_floats_;
  unbounded::UnboundedWatch unbounded_watch_;
  std::optional<check::Checker> checker_;
  Search search_;
  bool owes_subtree_ = false;
};

}  // namespace facet::flatzinc
