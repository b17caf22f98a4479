#pragma once

#include <cstdint>

#include "solver/model/model.hpp"
#include "solver/search/options.hpp"

namespace facet {

/// What sets one search apart from another.
struct Style {
  // The weights of its tactics on an objective, while none is making progress.
  double complete_share;
  double neighbourhood_share;
  double submodel_share;
  double annealing_share;
  double bound_share;
  double local_share;
  /// Until there is a solution, the weight of local search where that of complete search is 1.
  double first_local_share;
  /// Whether complete search takes turns with the model's annotation.
  bool uses_annotation;
  /// The conflicts in the shortest turn of activity.
  std::uint64_t restart_unit;
  /// Without one it posts nothing, and runs only the tactics that read the Model.
  bool has_tree = true;
};

/// A worker's part in a run.
struct Duty {
  Style style = {0.2, 0.8, 0, 0, 0, 0, 0, true, 64};
  std::uint64_t seed = 0;
  /// Whether it is asked to search freely, whatever the model says.
  bool is_asked_free = false;
  /// Whether it may branch by activity, and choose its own neighbourhoods.
  bool is_free = false;
  /// Whether other workers search the same tree, so that it keeps to the subtrees it is given.
  bool splits = false;
};

/// Workers split the tree if solutions are listed, or if search is one plain descent. Otherwise
/// they form a portfolio, in which all but the first are free.
Duty duty_of(const Model& model, const SearchOptions& options, std::size_t worker);

}  // namespace facet
