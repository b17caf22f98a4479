#include "solver/propagator/float/conversion.hpp"

#include <algorithm>

namespace facet {
namespace {

/// What relates -x and -n.
Conversion mirrored(Conversion conversion) {
  if (conversion == Conversion::floor) return Conversion::ceiling;
  return conversion == Conversion::ceiling ? Conversion::floor : conversion;
}

/// Each integer n goes with a run of doubles, and the runs ascend. Bounds consistent, O(log |n|).
class Converted {
 public:
  Converted(Conversion conversion, FloatVar x, IntVar n)
      : conversion_(conversion), slack_(x.fixed() ? 0 : computed_slack), x_(x.ordinal()), n_(n) {}

  static constexpr Cost cost() { return Cost::binary; }
  void subscribe(Subscriptions& subscriptions) const {
    x_.subscribe(subscriptions, Event::bounds);
    n_.subscribe(subscriptions, Event::bounds);
  }

  Status propagate(Context& context) const {
    return raise(context, conversion_, x_, n_) &&
                   raise(context, mirrored(conversion_), minus(x_), minus(n_))
               ? Status::unfinished
               : Status::failed;
  }

 private:
  /// An x that is this close to a step counts as on it. Otherwise the tolerance of x = 0.1 · 30
  /// would let its ceiling be 4 as well as 3.
  static constexpr Real computed_slack = 0x1p-45;
  static constexpr Real widest_slack = 0x1p-10;

  /// The ordinal of the first double that goes with n.
  Value first(Conversion conversion, Value n) const {
    const auto slack = [&](Real step) { return std::min(magnitude(step) * slack_, widest_slack); };
    const auto from = [&](Real step) { return -ordinal_below(slack(step) - step); };
    const auto after = [&](Real step) { return ordinal_below(step + slack(step)) + 1; };
    const auto whole = static_cast<Real>(n);
    switch (conversion) {
      case Conversion::floor:
        return from(whole);
      case Conversion::ceiling:
        return after(whole - 1);
      case Conversion::round:
        return n > 0 ? from(whole - 0.5) : after(whole - 0.5);
      case Conversion::to_float:
        break;
    }
    return ordinal_of(static_cast<double>(n));
  }

  bool raise(Context& context, Conversion conversion, const auto& x, const auto& n) const {
    const auto ends_too_soon = [&](Value k) { return -first(mirrored(conversion), -k) < x.min(); };
    if (ends_too_soon(n.min())) {
      Value low = n.min();
      Value high = n.max() + 1;
      while (high - low > 1) {
        const Value middle = low + (high - low) / 2;
        (ends_too_soon(middle) ? low : high) = middle;
      }
      if (!n.raise_min(context, high, [&](Reason& why) { why.add_min(x); })) return false;
    }
    return x.raise_min(context, first(conversion, n.min()), [&](Reason& why) { why.add_min(n); });
  }

  Conversion conversion_;
  Real slack_;
  OrdinalView x_;
  IntVar n_;
};

}  // namespace

void post_conversion(Poster poster, Conversion conversion, FloatVar x, IntVar n) {
  poster.require_plain();
  poster.store().post(Converted(conversion, x, n));
}

}  // namespace facet
