#pragma once

#include <vector>

#include "solver/model/assignment.hpp"
#include "solver/model/model.hpp"
#include "solver/support/parameters.hpp"
#include "solver/support/random.hpp"

namespace facet {

/// The objective as a whole number to minimise, which for a float is an ordinal. 0 if there is
/// none.
Value cost_in(const Model& model, const model::Assignment& solution);

/// A few good solutions that differ from each other, for neighbourhoods to start from.
class SolutionPool {
 public:
  /// Both must outlive it.
  SolutionPool(const Model& model, const Parameters& parameters)
      : model_(model), parameters_(parameters) {}

  bool empty() const { return members_.empty(); }
  /// The latest of those with the least cost.
  const model::Assignment& best() const { return members_.front(); }
  bool is_beaten_by(const model::Assignment& solution) const {
    return empty() || cost_in(model_, solution) < cost_in(model_, best());
  }

  /// Of two solutions that are alike, the better stays, or else the later.
  void add(model::Assignment solution);
  /// Mostly the best. It lasts until the next is added.
  const model::Assignment& draw(Random& random) const;

 private:
  bool are_alike(const model::Assignment& a, const model::Assignment& b) const;

  const Model& model_;
  const Parameters& parameters_;
  std::vector<model::Assignment> members_;  ///< Best first.
};

}  // namespace facet
