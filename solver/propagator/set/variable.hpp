#pragma once

#include <span>

#include "solver/kernel/store.hpp"
#include "solver/view/set_var.hpp"

namespace facet {

/// A set of values from `universe`, with the propagator that ties its cardinality to its bounds.
/// Throws ArgumentError for a value beyond ±largest_element.
SetVar new_set_variable(Store& store, std::span<const Range> universe);
SetVar new_set_variable(Store& store, Range universe);
SetVar new_fixed_set(Store& store, std::span<const Range> elements);

/// The set whose first kernel variable is `possible`.
SetVar set_variable_at(const Store& store, Variable& possible);

/// Throws ArgumentError if a value is beyond ±largest_element.
void require_set_elements(std::span<const Range> values);

}  // namespace facet
