#pragma once

#include <cstdint>
#include <span>

#include "solver/kernel/inference_log.hpp"
#include "solver/kernel/variable.hpp"

namespace facet {

/// Values that a watched variable has lost: a hole, or all that one bound moved over.
struct Removal {
  const Variable* variable;
  Range values;
};

/// What a store needs from the keeper of its clauses.
class ClauseEngine {
 public:
  virtual ~ClauseEngine() = default;

  /// At the root only. The atoms may be true, false or repeated.
  virtual void add(std::span<const Atom> clause) = 0;
  /// Uses up the store's removals. False on a conflict. It runs before any propagator does.
  virtual bool propagate() = 0;
  virtual void explain(Cause cause, Reason& why) = 0;
  /// The atoms of the clause that failed last.
  virtual std::span<const Atom> failed_clause() = 0;
  /// How many of the clauses given to `add` mention the variable.
  virtual std::uint32_t occurrences(VariableId variable) const = 0;

  virtual void push_level() = 0;
  virtual void backtrack_to(std::uint32_t level) = 0;
};

}  // namespace facet
