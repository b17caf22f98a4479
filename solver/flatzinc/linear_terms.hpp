#pragma once

#include <vector>

#include "solver/propagator/int/linear.hpp"

namespace facet::flatzinc {

/// The terms aᵢ · xᵢ, and then `more`.
template <class X, class... More>
std::vector<Term> scaled(const std::vector<Value>& as, const std::vector<X>& xs, More... more) {
  require_equal_lengths(as.size(), xs.size());
  std::vector<Term> terms;
  terms.reserve(xs.size() + sizeof...(more));
  for (std::size_t i = 0; i < xs.size(); ++i) terms.emplace_back(as[i], xs[i]);
  (terms.emplace_back(more), ...);
  return terms;
}

}  // namespace facet::flatzinc
