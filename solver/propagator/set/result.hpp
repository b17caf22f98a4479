#pragma once

#include "solver/propagator/set/relations.hpp"
#include "solver/propagator/set/variable.hpp"

namespace facet {

/// Where a total set function should put its result, which lies within `reach`: in z itself, or in
/// a new set that equals z on the poster's terms.
inline SetVar result_for(Poster poster, SetVar z, Range reach) {
  if (poster.is_plain()) return z;
  const SetVar result = new_set_variable(poster.store(), reach);
  post_set_equal(poster, result, z);
  return result;
}

inline void require_empty(Store& store, SetVar s) {
  store.require(s.cardinality().lower_max(store, 0, unconditionally));
}

}  // namespace facet
