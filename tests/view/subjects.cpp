#include "tests/view/subjects.hpp"

#include <limits>

#include "solver/view/affine.hpp"
#include "solver/view/constant.hpp"
#include "solver/view/domain_operations.hpp"
#include "solver/view/minus.hpp"
#include "solver/view/offset.hpp"
#include "solver/view/scale.hpp"

namespace facet::test {
namespace {

template <IntView X>
void add_domain_operations(AnyView& any, X x) {
  any.size = [x] { return x.size(); };
  any.ranges = [x] { return to_vector(x.ranges()); };
  any.mirrored_ranges = [x] { return to_vector(x.mirrored_ranges()); };
  any.subtract = [x](Context& context, const Ranges& ranges, const BecauseOfGap& because) {
    return x.subtract(context, Cache(ranges), because);
  };
  any.intersect = [x](Context& context, const Ranges& ranges, const BecauseOfGap& because) {
    return intersect(context, x, Cache(ranges), because);
  };
  any.set_domain = [x](Context& context, const Ranges& ranges, const BecauseOfGap& because) {
    return set_domain(context, x, ranges, because);
  };
  any.subtract_own = [x](Context& context, Value shift, const BecauseOfGap& because) {
    return x.subtract(context, Offset(x.ranges(), shift), because);
  };
  any.intersect_own = [x](Context& context, Value shift, const BecauseOfGap& because) {
    return intersect(context, x, Offset(x.ranges(), shift), because);
  };
  any.explain_absent = [x](Reason& why, Range values) { x.explain_absent(why, values); };
  any.explain_domain = [x](Reason& why) { why.add_domain(x); };
}

template <ValueView X>
AnyView wrap(X x) {
  using Number = typename X::Number;
  AnyView any;
  any.min = [x] { return x.min(); };
  any.max = [x] { return x.max(); };
  any.fixed = [x] { return x.fixed(); };
  any.contains = [x](Number value) { return x.contains(value); };
  any.impose = [x](Context& context, Relation relation, Number value, const Because& because) {
    if (relation == Relation::at_least) return x.raise_min(context, value, because);
    if (relation == Relation::at_most) return x.lower_max(context, value, because);
    if (relation == Relation::equal) return x.assign(context, value, because);
    return x.remove(context, value, because);
  };
  any.atom = [x](Relation relation, Number value) {
    if (relation == Relation::at_least) return x.at_least(value);
    if (relation == Relation::at_most) return x.at_most(value);
    return relation == Relation::equal ? x.equal_to(value) : !x.equal_to(value);
  };
  any.subscribe = [x](Subscriptions& subscriptions, Event event) {
    x.subscribe(subscriptions, event);
  };
  if constexpr (IntView<X>) add_domain_operations(any, x);
  return any;
}

}  // namespace

std::vector<Subject> subjects() {
  constexpr Range small{-6, 6};
  constexpr Range top{largest_value - 12, largest_value};
  constexpr Range bottom{-largest_value, 12 - largest_value};
  constexpr Range top_third{largest_value / 3 - 12, largest_value / 3};
  constexpr Value huge = std::numeric_limits<Value>::max();
  using WideScale = ScaleView<IntVar, Wide>;
  return {
      {"x", 1, 0, small, wrap<IntVar>},
      {"x, a Boolean", 1, 0, {0, 1}, wrap<IntVar>},
      {"x at the top", 1, 0, top, wrap<IntVar>},
      {"x at the bottom", 1, 0, bottom, wrap<IntVar>},
      {"x + 5", 1, 5, small, [](IntVar x) { return wrap(offset(x, 5)); }},
      {"x - largest", 1, -largest_value, top,
       [](IntVar x) { return wrap(offset(x, -largest_value)); }},
      {"-x", -1, 0, small, [](IntVar x) { return wrap(minus(x)); }},
      {"-x at the top", -1, 0, bottom, [](IntVar x) { return wrap(minus(x)); }},
      {"1x", 1, 0, small, [](IntVar x) { return wrap(scale(x, 1)); }},
      {"3x", 3, 0, small, [](IntVar x) { return wrap(scale(x, 3)); }},
      {"3x at the top", 3, 0, top_third, [](IntVar x) { return wrap(scale(x, 3)); }},
      {"4", 0, 4, small, [](IntVar /*x*/) { return wrap(ConstView(4)); }},
      {"-x + 3", -1, 3, small, [](IntVar x) { return wrap(offset(minus(x), 3)); }},
      {"2(-x + 3)", -2, 6, small, [](IntVar x) { return wrap(scale(offset(minus(x), 3), 2)); }},
      {"-(3x + 1)", -3, -1, small, [](IntVar x) { return wrap(minus(offset(scale(x, 3), 1))); }},
      {"x - 2, affine", 1, -2, small, [](IntVar x) { return wrap(AffineView(1, x, -2)); }},
      {"1 - x, affine", -1, 1, small, [](IntVar x) { return wrap(AffineView(-1, x, 1)); }},
      {"5 - 3x, affine", -3, 5, small, [](IntVar x) { return wrap(AffineView(-3, x, 5)); }},
      {"3x, wide", 3, 0, top, [](IntVar x) { return wrap(WideScale(x, 3)); }},
      {"huge x", huge, 0, bottom, [](IntVar x) { return wrap(WideScale(x, huge)); }},
      {"-(huge x) + 1", -huge, 1, small,
       [](IntVar x) { return wrap(offset(minus(WideScale(x, huge)), 1)); }},
  };
}

}  // namespace facet::test
