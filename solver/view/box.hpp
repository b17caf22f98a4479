#pragma once

#include <utility>

#include "solver/view/concepts.hpp"

namespace facet {

// What the views of two parts share.
// Source: Correia and Barahona, "View-based propagation of decomposable constraints".

/// The reason for an update of one part: that of the whole, and what the other part is.
auto and_also(const auto& because, auto other_part) {
  return [&because, other_part](Reason& why) {
    because(why);
    other_part(why);
  };
}

/// A lazy reason reads both parts when it is asked.
inline Lazy and_also(Lazy because, auto /*other_part*/) { return because; }

/// Weakening a bound weakens both atoms of a box, which is twice too much.
template <bool HasBoxes>
auto sliding_unless(auto because) {
  if constexpr (HasBoxes) {
    return because;
  } else {
    return Sliding{because};
  }
}

/// For a lazy reason: that x was at least `bound`, in as far as that is not merely supposed.
template <BoxView X>
void explain_at_least(Reason& why, const Past& past, const X& x, typename X::Number bound) {
  if constexpr (BoundsView<X>) {
    why.add(past.unless_supposed(x.at_least(bound)));
  } else {
    x.explain_min(why, past, bound);
  }
}

template <BoxView X>
void explain_at_most(Reason& why, const Past& past, const X& x, typename X::Number bound) {
  if constexpr (BoundsView<X>) {
    why.add(past.unless_supposed(x.at_most(bound)));
  } else {
    x.explain_max(why, past, bound);
  }
}

}  // namespace facet
