#pragma once

#include <functional>
#include <string>
#include <vector>

#include "tests/propagator/harness/random.hpp"

namespace facet::harness {

using Domain = std::vector<Range>;

/// One value of an unknown, as the predicate sees it and as its kernel variables hold it.
struct Candidate {
  Value value;
  std::vector<Value> kernel_values;
};

/// A variable of the constraint: some kernel variables, and the values that it may take. An integer
/// has one kernel variable and a constant has none. A set has a bit mask as value.
struct Unknown {
  std::vector<Domain> kernel_domains;
  std::vector<Candidate> candidates;
  /// The domains are too wide to list, so the candidates are only some of the values.
  bool is_sampled = false;
  /// The domains are the upper bound, the lower bound and the cardinality of a set variable, and
  /// the candidates have no kernel values.
  bool is_set = false;
  /// The set is held as a diagram of just the candidates.
  bool is_diagram = false;
};

/// How to draw an argument.
struct Kind {
  /// Arguments whose kinds have the same name may share an unknown. An empty name shares nothing.
  std::string name;
  std::function<Unknown(Random&)> draw;
  /// Whether a Boolean, such as the poster's literal, can stand in this place.
  bool accepts_boolean = false;
};

/// The integer with exactly these values, in any order.
Unknown integer_of(std::vector<Value> values);

/// Parts of `universe`: intervals, sets with holes, single values and 0..1.
Kind integer(Range universe = {-4, 4});
/// A few values next to some of `anchors`, with gaps of any width between them.
Kind near(std::vector<Value> anchors);
/// Near 0, the ends of the value range, and where sums and products start to overflow.
Kind extreme();
/// Long runs and long gaps that end near multiples of `step`, within ±3 steps. Sampled.
Kind wide(Value step);
/// Every value, or all on one side of a small number. Sampled.
Kind unbounded();
Kind boolean();
/// One of `choices`, which may be any 64-bit numbers.
Kind constant(std::vector<Value> choices);

/// `count` times `kind`, and then `rest`.
std::vector<Kind> repeated(std::size_t count, const Kind& kind, const std::vector<Kind>& rest = {});

}  // namespace facet::harness
