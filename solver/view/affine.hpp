#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "solver/view/collections.hpp"
#include "solver/view/int_var.hpp"
#include "solver/view/offset.hpp"
#include "solver/view/scale.hpp"
#include "solver/view/signed.hpp"

// The views that presolve puts in place of variables, and the choice among them for an array.

namespace facet {

/// x + c
using ShiftedVar = OffsetView<IntVar>;

/// factor · x + amount for any factor but 0, chosen at run time, for arrays that mix views. Its
/// values must be within ±largest_value.
class AffineView : public OffsetView<ScaleView<SignedVar>> {
 public:
  explicit AffineView(IntVar x) : AffineView(1, x, 0) {}
  AffineView(Value factor, IntVar x, Value amount)
      : OffsetView(scale(SignedVar(x, factor < 0), magnitude(factor)), amount) {}

  IntVar base() const { return operand().operand().operand(); }
  Value factor() const {
    return operand().operand().is_negated() ? -operand().factor() : operand().factor();
  }
};
static_assert(IntView<AffineView>);

inline AffineView as_affine(ShiftedVar x) { return {1, x.operand(), x.amount()}; }
/// b is itself as an integer, and ¬b is 1 - b.
inline AffineView as_affine(Literal b) {
  return b.is_positive() ? AffineView(b.operand()) : AffineView(-1, b.operand(), 1);
}

/// Calls `use` with the same array in the cheapest type of view that covers all its members.
template <class Use>
auto with_cheapest_views(std::vector<ShiftedVar> xs, Use&& use) {
  if (std::any_of(xs.begin(), xs.end(), [](ShiftedVar x) { return x.amount() != 0; })) {
    return use(std::move(xs));
  }
  return use(each(xs, [](ShiftedVar x) { return x.operand(); }));
}

template <class Use>
auto with_cheapest_views(std::vector<AffineView> xs, Use&& use) {
  if (std::any_of(xs.begin(), xs.end(), [](const AffineView& x) { return x.factor() != 1; })) {
    return use(std::move(xs));
  }
  return with_cheapest_views(
      each(xs, [](const AffineView& x) { return offset(x.base(), x.amount()); }), use);
}

}  // namespace facet
