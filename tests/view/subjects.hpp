#pragma once

#include <functional>
#include <string>
#include <vector>

#include "solver/view/int_var.hpp"
#include "tests/support/value_set.hpp"

namespace facet::test {

using Because = std::function<void(Reason&)>;
using BecauseOfGap = std::function<void(Reason&, Range)>;

/// A view behind run-time calls, so that each property is compiled once for all views.
struct AnyView {
  std::function<Wide()> min, max;
  std::function<bool()> fixed;
  std::function<bool(Wide)> contains;
  std::function<bool(Context&, Relation, Wide, const Because&)> impose;
  std::function<Atom(Relation, Wide)> atom;
  std::function<void(Subscriptions&, Event)> subscribe;

  // Unset for a view of Wide numbers.
  std::function<Value()> size;
  std::function<Ranges()> ranges, mirrored_ranges;
  std::function<bool(Context&, const Ranges&, const BecauseOfGap&)> subtract, intersect, set_domain;
  /// With the view's own domain, shifted, read during the update.
  std::function<bool(Context&, Value, const BecauseOfGap&)> subtract_own, intersect_own;
  std::function<void(Reason&, Range)> explain_absent;
  std::function<void(Reason&)> explain_domain;
};

/// A view that should behave as factor · x + constant, for x within `frame`.
struct Subject {
  std::string name;
  Wide factor;
  Wide constant;
  Range frame;
  std::function<AnyView(IntVar)> view_of;

  Wide at(Value x) const { return factor * x + constant; }
};

std::vector<Subject> subjects();

}  // namespace facet::test
