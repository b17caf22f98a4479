#pragma once

#include <cstdint>
#include <memory>
#include <variant>
#include <vector>

#include "parser/model.hpp"
#include "solver/propagator/float/arithmetic.hpp"

// What a model's constraints say of its open variables: the integers and floats that lack a
// declared bound. The solver holds those within a range, and the arguments here do not.

namespace facet::unbounded {

/// A variable or a constant of the model.
using Operand = parser::Expression;

struct Term {
  Real factor;
  Operand operand;
};
using Sum = std::vector<Term>;

/// How a sum stands to 0. Strictness is lost, as no argument here needs it.
struct Comparison {
  enum class Sign : std::uint8_t { at_most, equal, not_equal };
  Sum sum;
  Sign sign;
};

/// The result is one of the options.
struct Selection {
  enum class Rule : std::uint8_t { any, least, greatest };
  Operand result;
  std::shared_ptr<const std::vector<Term>> options;
  Rule rule;
};

/// z = f(x, y)
struct Function {
  enum class Kind : std::uint8_t { product, ratio, quotient, remainder, power, elementary };
  Kind kind;
  Operand x, y, z;
  Elementary elementary = {};  ///< It has no y.
};

/// A global that sees only how the sums of each group are ordered, beside its pinned operands.
struct Ordering {
  std::vector<std::vector<Sum>> groups;
};

struct Piece {
  enum class Force : std::uint8_t { plain, implied, reified };
  std::variant<Comparison, Selection, Function, Ordering> form;
  /// Operands of which the form says nothing. The piece holds while they keep their values.
  std::vector<Operand> pinned = {};
  /// If the piece holds, the pinned operands are within ±`confinement`.
  Real confinement = infinity;
  /// No constant or sum that the form leaves out is larger.
  Real unseen = 0;
  Force force = Force::plain;
  Operand control = {};
  std::size_t constraint = 0;
  std::vector<std::uint32_t> open = {};  ///< Its open variables.
};

/// The bounds of a constant, or those that a variable was declared with.
Interval declared_bounds(const parser::Model& model, Operand operand);

inline Operand operand_for(std::size_t variable) {
  return {parser::Kind::variable, false, static_cast<std::int32_t>(variable)};
}
inline bool is_finite(Interval bounds) { return bounds.min > -infinity && bounds.max < infinity; }
inline Real size_of(Interval bounds) { return std::max(-bounds.min, bounds.max); }
bool is_open(const parser::Model& model, Operand operand);

/// The pieces of every constraint that has an open variable. The model must have been posted.
std::vector<Piece> read_pieces(const parser::Model& model);

}  // namespace facet::unbounded
