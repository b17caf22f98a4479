#pragma once

#include <optional>
#include <vector>

#include "solver/search/branch/branching.hpp"

namespace facet {

/// Tries many atoms with one decision. That fixes a variable of its own to a fresh value, which
/// implies them all. No guess uses the value 0, so the other branch is the whole node still, and a
/// clause that names the variable rules out no solution.
class Guesser {
 public:
  Guesser() = default;
  Guesser(const Guesser&) = delete;
  Guesser& operator=(const Guesser&) = delete;

  /// At the root. Search must not branch on the variable that it returns.
  VariableId install(Store& store);

  /// Each guess that leads to no solution doubles the number of calls for which this is false.
  bool is_ready(const SearchState& state, bool gains_by_solutions);
  /// The decision to make. None for no atoms, or if it has no value to spare.
  std::optional<Atom> guess(std::vector<Atom> atoms);

 private:
  struct Propagator;

  Store* store_ = nullptr;
  Variable* selector_ = nullptr;
  Value current_ = 0;
  std::vector<Atom> atoms_;
  std::uint64_t solution_count_ = 0;
  std::uint64_t penalty_ = 0;
  std::uint64_t wait_ = 0;
};

}  // namespace facet
