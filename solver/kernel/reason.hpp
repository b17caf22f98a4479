#pragma once

#include <utility>

#include "solver/iter/range.hpp"
#include "solver/iter/set_operations.hpp"
#include "solver/kernel/atom.hpp"
#include "solver/kernel/stack.hpp"
#include "solver/kernel/variable.hpp"

namespace facet {

class InferenceLog;

/// Collects the premises of an inference: atoms that were true before it and, with the
/// propagator's constraint, imply it.
class Reason {
 public:
  Reason(const InferenceLog& log, Stack<Atom>& premises) : log_(log), premises_(premises) {}

  void add(Atom atom) {
    if (atom.variable != VariableId{}) premises_.push(atom);
  }

  /// What a view of two parts gives in place of an atom.
  template <class A, class B>
  void add(const std::pair<A, B>& parts) {
    add(parts.first);
    add(parts.second);
  }

  /// What a view is known to be right now.
  void add_min(const auto& view) { add(view.at_least(view.min())); }
  void add_max(const auto& view) { add(view.at_most(view.max())); }
  void add_bounds(const auto&... views) { ((add_min(views), add_max(views)), ...); }
  void add_value(const auto& view) { add(view.equal_to(view.min())); }
  void add_domain(const auto& view) {
    add_bounds(view);
    if (!view.fixed()) add_absent(view, Range{view.min(), view.max()});
  }

  /// That the view lacks those of these values that it has lost.
  void add_absent(const auto& view, Range values) { view.explain_absent(*this, values); }
  void add_absent(const auto& view, RangeIterator auto ranges) {
    for (; !ranges.done(); ranges.next()) view.explain_absent(*this, current(ranges));
  }
  /// Where views end up: that `x` has none of these values.
  void add_gap(const Variable& x, Range values);

 private:
  const InferenceLog& log_;
  Stack<Atom>& premises_;
};

/// A `because` for a bound, whose premises are bounds that move in step with it: if less is needed
/// of the inference, as much less is needed of each. No view involved may scale.
template <class Because>
struct Sliding {
  Because because;

  void operator()(Reason& why) const { because(why); }
};
template <class Because>
Sliding(Because) -> Sliding<Because>;

/// The reason for what follows from the constraint alone.
inline constexpr auto unconditionally = [](Reason& /*why*/, auto... /*gap*/) {};

}  // namespace facet
