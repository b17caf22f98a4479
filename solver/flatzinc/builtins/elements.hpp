#pragma once

#include "solver/flatzinc/builtins/builder.hpp"
#include "solver/model/kinds/element.hpp"

// The lines that elements of every type share. `Result` is X, or else a Literal for a Term.
namespace facet::flatzinc {

template <class X>
X as_element(X x) {
  return x;
}
inline Term as_element(Literal b) { return as_term(b); }

template <class X, class Result = X>
inline constexpr auto element = [](Builder& m, Term i, std::span<const X> xs, Result y) {
  m.add(model::Element<X>{i, 1, xs, as_element(y)});
};

// FlatZinc arrays are flat and start at 1, so mznlib/ passes the index sets too.
template <class X, class Result = X>
inline constexpr auto element_from =
    [](Builder& m, Term i, Bounded first, std::span<const X> xs, Result y) {
      m.add(model::Element<X>{i, first.value, xs, as_element(y)});
    };

template <class X, class Result = X>
inline constexpr auto matrix_element =
    [](Builder& m, Term i, Term j, Range is, Range js, std::span<const X> xs, Result y) {
      m.add(model::MatrixElement<X>{i, j, is, js, xs, as_element(y)});
    };

}  // namespace facet::flatzinc
