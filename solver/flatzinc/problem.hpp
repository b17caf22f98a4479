#pragma once

#include <memory>
#include <ostream>

#include "parser/model.hpp"
#include "solver/flatzinc/options.hpp"
#include "solver/flatzinc/variables.hpp"
#include "solver/kernel/store.hpp"
#include "solver/learn/clause_store.hpp"
#include "solver/search/strategy.hpp"

namespace facet::flatzinc {

/// A model posted to a store of its own, with the strategy to search it.
struct Problem {
  /// Warnings go to `log`. Workers differ in their strategies alone. Throws InputError.
  Problem(const parser::Model& model, const Options& options, std::ostream& log,
          std::size_t worker = 0);
  Problem(const Problem&) = delete;
  Problem& operator=(const Problem&) = delete;

  Presolve presolve;
  Store store;
  std::unique_ptr<ClauseStore> clauses;  ///< Null if learning is off.
  Variables variables;
  Strategy strategy;
  /// Search improves its base.
  std::optional<AffineView> objective;
};

}  // namespace facet::flatzinc
