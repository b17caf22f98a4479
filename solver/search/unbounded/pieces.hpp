#pragma once

#include <cstdint>
#include <memory>
#include <variant>
#include <vector>

#include "solver/search/unbounded/operand.hpp"

// What a Model's constraints say of its open variables.

namespace facet::unbounded {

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
  std::variant<Comparison, Selection, Function, Ordering> form;
  /// Operands of which the form says nothing. The piece holds while they keep their values.
  std::vector<Operand> pinned = {};
  /// If the piece holds, the pinned operands are within ±`confinement`.
  Real confinement = infinity;
  /// No constant or sum that the form leaves out is larger.
  Real unseen = 0;
  model::Enforcement enforcement = model::Enforcement::always;
  model::Literal control = model::Literal::constant(true);
  std::size_t constraint = 0;
  std::vector<model::VariableIndex> open = {};  ///< Its open variables.
};

/// The pieces of every constraint that has an open variable. The model must have been posted.
std::vector<Piece> read_pieces(const Model& model);

}  // namespace facet::unbounded
