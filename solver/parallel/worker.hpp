#pragma once

#include "solver/parallel/message.hpp"
#include "solver/search/problem.hpp"
#include "solver/search/search.hpp"

namespace facet::parallel {

/// Posts a Model to a store of its own, searches it, and tells its link what it finds.
class Worker {
 public:
  /// The model and the link must outlive it. Throws ModelError.
  Worker(const Model& model, const SearchOptions& options, std::size_t number, Link& link);

  void work();

 private:
  void report_solution();
  void report_status();
  void hear(Notice notice);
  std::vector<Value> key_of(const model::Assignment& solution) const;

  Link& link_;
  Problem problem_;
  Posted posted_;
  std::optional<Objective> objective_;
  ShownFloats shown_floats_;
  Search search_;
  bool owes_subtree_ = false;
};

}  // namespace facet::parallel
