#pragma once

#include "solver/lp/rows/formulation.hpp"

namespace facet::lp {

/// The relaxation of a Model. A kind that has no rows here is simply left out.
Program formulate(const Model& model, BoundsOf bounds_of, const Parameters& parameters);

/// When a constraint must hold, and when it must not.
struct Enforced {
  Indicator when_true;
  Indicator when_false;

  bool is_plain() const { return when_true.sign == 0 && when_true.constant == 1; }
};

Enforced enforcement_of(const model::Constraint& constraint, Formulation& formulation);

// Each adds the rows of some kinds, and passes over the others.
void add_arithmetic_rows(const model::Constraint& constraint, Formulation& formulation);
void add_logic_rows(const model::Constraint& constraint, Formulation& formulation);
void add_selection_rows(const model::Constraint& constraint, Formulation& formulation);
void add_extensional_rows(const model::Constraint& constraint, Formulation& formulation);
void add_graph_rows(const model::Constraint& constraint, Formulation& formulation);
/// They go last, as some are worth having only on variables that others have encoded.
void add_global_rows(const model::Constraint& constraint, Formulation& formulation);
void add_float_rows(const model::Constraint& constraint, Formulation& formulation);

void add_set_rows(Formulation& formulation);
/// McCormick's envelopes for all products, and squares for the convex forms that rows make of them.
void add_product_rows(Formulation& formulation);

}  // namespace facet::lp
