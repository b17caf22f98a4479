#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "solver/propagator/diagram/diagrams.hpp"
#include "solver/propagator/poster.hpp"
#include "solver/view/affine.hpp"
#include "solver/view/set_var.hpp"
#include "tests/propagator/harness/kind.hpp"

namespace facet::harness {

/// One value for each argument.
using Values = std::span<const Value>;

/// What `Arguments::shifted` makes of these values.
inline std::vector<Value> shifted(Values values, Value amount) {
  std::vector<Value> sums(values.begin(), values.end());
  for (Value& sum : sums) sum += amount;
  return sums;
}

/// The arguments of a case, in a store.
struct Arguments {
  std::vector<std::vector<Variable*>> kernel_variables;
  std::vector<Value> constants;
  std::shared_ptr<Diagrams> diagrams;

  IntVar operator[](std::size_t i) const { return IntVar(*kernel_variables[i][0]); }
  BoolVar boolean(std::size_t i) const { return BoolVar(*kernel_variables[i][0]); }
  SetVar set(std::size_t i) const {
    const std::vector<Variable*>& parts = kernel_variables[i];
    return {*parts[0], *parts[1], IntVar(*parts[2])};
  }
  Value constant(std::size_t i) const { return constants[i]; }

  template <class View = IntVar>
  std::vector<View> first(std::size_t count) const {
    std::vector<View> views;
    views.reserve(count);
    for (std::size_t i = 0; i < count; ++i) views.emplace_back(*kernel_variables[i][0]);
    return views;
  }

  /// `count` arguments from `start` on, as the views that globals take.
  std::vector<ShiftedVar> shifted(std::size_t start, std::size_t count, Value amount = 0) const {
    std::vector<ShiftedVar> views;
    views.reserve(count);
    for (std::size_t i = start; i < start + count; ++i) views.emplace_back((*this)[i], amount);
    return views;
  }
};

/// What holds at a fixpoint if no variable is shared, from weak to strong.
enum class Strength : std::uint8_t {
  none,
  forward_checking,  ///< Domain consistent once all arguments but the last are fixed.
  real_bounds,       ///< Each bound extends to real numbers within the other bounds.
  bounds,            ///< Each bound extends to integers within the other bounds.
  set_bounds,        ///< Set bounds and integer domains are tight if cardinalities are left out.
  domain,            ///< Each value of each kernel variable is part of a solution.
};

/// A constraint, as a post function and as the meaning of its kind.
struct Case {
  std::string name;
  std::vector<Kind> arguments;
  std::function<void(Poster, const Arguments&)> post;
  std::function<bool(Values)> holds;

  Strength claim = Strength::none;
  /// Limits `claim` to some bounds of the arguments.
  std::function<bool(std::span<const Range>)> claimed_when = nullptr;
  /// For `real_bounds`: zero exactly where the constraint holds, and linear in each argument.
  std::function<Wide(Values)> residual = nullptr;
  Strength negation_claim = Strength::forward_checking;
  /// Caps both claims if the constraint is posted under an unfixed literal.
  Strength conditional_claim = Strength::domain;

  Consistency annotation = Consistency::any;
  /// The value in a solution of the unfixed variable that `post` makes, if it makes one.
  std::function<Value(Values)> auxiliary = nullptr;
  /// The elements in a solution of the set variable that `post` makes, if it makes one.
  std::function<Domain(Values)> auxiliary_set = nullptr;
  /// For a `post` that makes many variables, whose values the case cannot know. In a solution each
  /// takes the greatest value that propagation leaves it, and `claim` ends at a decision on one.
  bool finds_auxiliaries = false;
  /// False if `post` refuses every poster but a plain one.
  bool is_reifiable = true;
  /// Whether `post` works on the diagrams, and so leaves each just the sets that are in a solution.
  bool prunes_diagrams = false;
};

/// Puts `tested` through every check, as part of the running Catch2 test. If it has sets, some
/// instances hold them all as diagrams, and some mix the two forms. The environment variable
/// FACET_TEST_SEEDS multiplies the number of instances.
void verify(const Case& tested);

}  // namespace facet::harness
