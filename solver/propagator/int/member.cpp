#include "solver/propagator/int/member.hpp"

#include <array>
#include <utility>
#include <vector>

#include "solver/view/domain_operations.hpp"

namespace facet {
namespace {

/// x ∈ a constant set, domain consistent, O(ranges). Its negation is itself on the complement.
template <IntView X>
class Member {
 public:
  Member(X x, std::vector<Range> set) : x_(x), set_(std::move(set)) {}

  static constexpr Cost cost() { return Cost::binary; }
  void subscribe(Subscriptions& subscriptions) const { x_.subscribe(subscriptions, Event::domain); }

  Status propagate(Context& context) const {
    return entailed_unless_failed(
        (set_.empty() || (x_.raise_min(context, set_.front().min, unconditionally) &&
                          x_.lower_max(context, set_.back().max, unconditionally))) &&
        intersect(context, x_, Cache(set_), unconditionally));
  }

  bool is_refuted(Context& /*context*/) const { return are_disjoint(x_.ranges(), Cache(set_)); }
  void explain_refutation(Reason& why) const { why.add_absent(x_, Cache(set_)); }

 private:
  X x_;
  std::vector<Range> set_;
};

}  // namespace

void post_member(Poster poster, IntVar x, std::span<const Range> set) {
  // Cut to the bounds first, since a constant set may hold any 64-bit value.
  const std::vector<Range> inside = to_vector(Intersection(Cache(set), Singleton(bounds(x))));
  if (inside.size() == 1 && poster.takes_clauses() && poster.mode() == Poster::Mode::implied &&
      !poster.is_negated()) {
    // Only where one atom says it: two bounds would not see holes that cover all between them.
    const Range run = inside[0];
    if (run.min == run.max) return poster.post_atoms(std::array{x.equal_to(run.min)});
    if (run.min == x.min()) return poster.post_atoms(std::array{x.at_most(run.max)});
    if (run.max == x.max()) return poster.post_atoms(std::array{x.at_least(run.min)});
  }
  poster.post([&] { return Member(x, inside); },
              [&] { return Member(x, to_vector(Complement(Cache(inside), bounds(x)))); });
}

}  // namespace facet
