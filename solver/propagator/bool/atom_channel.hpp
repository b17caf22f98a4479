#pragma once

#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/atom_view.hpp"

namespace facet {

/// b → atom, or b ↔ atom.
struct AtomLink {
  Literal b;
  AtomView atom;
  bool is_equivalence;
};

/// Posts links whose atoms are all on one variable. The poster must be plain.
void post_atom_links(Poster poster, std::vector<AtomLink> links);

}  // namespace facet
