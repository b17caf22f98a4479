#include "solver/model/kinds/int.hpp"

#include <functional>
#include <vector>

namespace facet::model {

/// A few products can overflow 128 bits, so it keeps a carry.
bool Linear::holds(Values coefficients, Values xs, Comparator op, Value bound) {
  constexpr Wide base = Wide{1} << 64;
  Wide high = 0;
  Wide low = -Wide{bound};
  for (std::size_t i = 0; i < xs.size(); ++i) {
    low += Wide{coefficients[i]} * xs[i];
    high += low >> 64;
    low &= base - 1;
  }
  return compare<Wide>(high != 0 ? high : low, op, 0);
}

bool SumOfProducts::holds(Values coefficients, Values xs, Values ys, Comparator op, Value bound) {
  std::vector<Value> products(xs.size());
  std::ranges::transform(xs, ys, products.begin(), std::multiplies());
  return Linear::holds(coefficients, products, op, bound);
}

bool Power::holds(Value x, Value y, Value z) {
  if (x == 0) return y >= 0 && z == (y == 0 ? 1 : 0);
  if (x == 1 || x == -1) return z == (y % 2 == 0 ? 1 : x);
  if (y < 0) return z == 0;
  Wide power = 1;
  for (; y > 0; --y) {
    power *= x;
    if (power != static_cast<Value>(power)) return false;
  }
  return power == z;
}

}  // namespace facet::model
