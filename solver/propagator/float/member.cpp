#include <algorithm>
#include <utility>

#include "solver/propagator/float/order.hpp"

namespace facet {
namespace {

/// x is in one of some ascending ranges of ordinals. Bounds consistent, O(log n).
class FloatMember {
 public:
  FloatMember(OrdinalView x, std::vector<Range> ranges) : x_(x), ranges_(std::move(ranges)) {}

  static constexpr Cost cost() { return Cost::binary; }
  void subscribe(Subscriptions& subscriptions) const { x_.subscribe(subscriptions, Event::bounds); }

  Status propagate(Context& context) const {
    const std::span<const Range> left = in_reach();
    if (left.empty()) return context.fail([&](Reason& why) { explain_refutation(why); });
    if (!x_.raise_min(context, left.front().min, [&](Reason& why) { why.add_min(x_); }) ||
        !x_.lower_max(context, left.back().max, [&](Reason& why) { why.add_max(x_); })) {
      return Status::failed;
    }
    return left.size() == 1 ? Status::entailed : Status::fixpoint;
  }

  bool is_refuted(Context& /*context*/) const { return in_reach().empty(); }
  void explain_refutation(Reason& why) const { why.add_bounds(x_); }

 private:
  std::span<const Range> in_reach() const {
    const auto first = std::partition_point(ranges_.begin(), ranges_.end(),
                                            [&](Range range) { return range.max < x_.min(); });
    return {first, std::partition_point(first, ranges_.end(),
                                        [&](Range range) { return range.min <= x_.max(); })};
  }

  OrdinalView x_;
  std::vector<Range> ranges_;
};

/// The ordinals that none of the ranges holds. They may overlap and come in any order.
std::vector<Range> gaps_of(std::vector<Range> ranges) {
  std::sort(ranges.begin(), ranges.end(), [](Range a, Range b) { return a.min < b.min; });
  std::vector<Range> gaps;
  Value next = -largest_ordinal;
  for (const Range range : ranges) {
    if (range.empty()) continue;
    if (range.min > next) gaps.push_back({next, range.min - 1});
    next = std::max(next, range.max + 1);
  }
  if (next <= largest_ordinal) gaps.push_back({next, largest_ordinal});
  return gaps;
}

}  // namespace

void post_float_member(Poster poster, FloatVar x, const std::vector<double>& ends) {
  if (ends.size() % 2 != 0) throw ArgumentError("the bounds must come in pairs");
  std::vector<Range> ranges;
  for (std::size_t i = 0; i < ends.size(); i += 2) {
    ranges.push_back({ordinal_of(ends[i]), ordinal_of(ends[i + 1])});
  }
  const std::vector<Range> gaps = gaps_of(std::move(ranges));
  poster.post([&] { return FloatMember(x.ordinal(), gaps_of(gaps)); },
              [&] { return FloatMember(x.ordinal(), gaps); });
}

}  // namespace facet
