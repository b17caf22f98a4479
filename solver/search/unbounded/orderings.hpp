#pragma once

#include <span>

#include "solver/search/unbounded/pieces.hpp"

namespace facet::unbounded {

/// More than any count, index or sum of constants that the operands can give.
Real bulk_of(std::span<const Operand> operands);

/// Adds what a constraint that is not arithmetic says. Each piece starts as a copy of `blank`. Of a
/// kind that it does not know, it pins every operand.
void add_ordering_pieces(const Model& model, const model::Constraint& constraint,
                         const Piece& blank, std::vector<Piece>& pieces);

}  // namespace facet::unbounded
