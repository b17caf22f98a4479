#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "solver/propagator/extensional/diagram.hpp"
#include "solver/propagator/poster.hpp"

namespace facet {

/// With `clauses`, a test asks for that form wherever the store takes clauses.
enum class PathForm : std::uint8_t { cheapest, clauses };

/// The variables of `diagram` spell a path from its root to one of the accepting nodes.
void post_path(Poster poster, Diagram diagram, const std::vector<bool>& is_accepting,
               PathForm form = PathForm::cheapest);

// Its two forms, for a finished diagram. `spelt` has an atom for each letter of each layer, in
// order, that says that the variable takes one of the letter's values.
void post_path_propagator(Store& store, const Diagram& diagram, std::span<const Atom> spelt);
void post_path_clauses(Store& store, const Diagram& diagram, std::span<const Atom> spelt);

}  // namespace facet
