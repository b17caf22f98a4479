#pragma once

#include <memory>
#include <optional>

#include "solver/learn/clause_store.hpp"
#include "solver/post/variables.hpp"
#include "solver/search/options.hpp"
#include "solver/search/strategy.hpp"

namespace facet {

/// A Model posted to a store of its own, with the strategy to search it.
struct Problem {
  /// The model must outlive it. Workers differ in their strategies alone. Throws ModelError.
  Problem(const Model& model, const SearchOptions& flags, std::size_t worker = 0);
  ~Problem();
  Problem(const Problem&) = delete;
  Problem& operator=(const Problem&) = delete;

  const SearchOptions options;
  Store store;
  std::unique_ptr<ClauseStore> clauses;  ///< Null if learning is off.
  post::Variables variables;
  std::size_t propagator_count = 0;  ///< Those of the Model's constraints.
  std::unique_ptr<Guide> guide;
  std::unique_ptr<RestartProgram> program;
  Strategy strategy;
  /// Search improves its base.
  std::optional<AffineView> objective;
};

}  // namespace facet
