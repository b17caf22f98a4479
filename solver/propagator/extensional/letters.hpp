#pragma once

#include <span>
#include <vector>

#include "solver/kernel/store.hpp"
#include "solver/propagator/extensional/diagram.hpp"

namespace facet {

struct LabelledArc {
  Arc arc;
  Range values;
};

/// Cuts the values wherever a label starts or ends, so that wide labels cost no more than narrow.
std::vector<Letter> letters_of(const std::vector<LabelledArc>& arcs);

void keep_letters_only(Store& store, const Layer& layer);

/// An atom for x ∈ values: on x itself if there is one, and else on a new Boolean.
Atom membership(Store& store, ShiftedVar x, std::span<const Range> values);

}  // namespace facet
