#pragma once

#include "solver/model/operands.hpp"

// With no `presences`, every task is present.

namespace facet {
/// Whether a task of size zero is free to lie inside another.
enum class ZeroSize : std::uint8_t { free, strict };
}  // namespace facet

namespace facet::model {

/// At no time do the heights of the running tasks add up to more than the capacity. Sizes are not
/// negative, and nor is the capacity unless there is no task.
struct Cumulative {
  Literals presences;
  Terms starts, durations, heights;
  Term capacity;
  static bool holds(Values presences, Values starts, Values durations, Values heights,
                    Value capacity);
};

/// The same, but only at the times at which some task runs. Anything may be negative, and every
/// task has a presence.
struct SignedCumulative {
  Literals presences;
  Terms starts, durations, heights;
  Term capacity;
  static bool holds(Values presences, Values starts, Values durations, Values heights,
                    Value capacity);
};

/// Of any two tasks that are present, one ends before the other starts. Durations are not negative.
struct Disjunctive {
  Literals presences;
  Terms starts, durations;
  ZeroSize zero_size;
  static bool holds(Values presences, Values starts, Values durations, ZeroSize zero_size);
};

/// Of any two rectangles, one ends before the other starts along some axis. Sizes may be negative.
struct Diffn {
  Terms xs, ys, widths, heights;
  ZeroSize zero_size;
  static bool holds(Values xs, Values ys, Values widths, Values heights, ZeroSize zero_size);
};

}  // namespace facet::model
