#include <cstdint>

#include "solver/propagator/int/linear.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/propagator/harness/checks.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

enum class Flaw : std::uint8_t {
  none,
  prunes_too_much,
  prunes_too_little,
  accepts_anything,
  misses_subscription,
  stops_early,
  entailed_early,
  omits_premise,
  invents_premise,
  omits_conflict_premise,
  omits_premise_of_weaker_bound,
  leaves_state_untrailed,
  lazier_when_explaining,
};

/// x < y, with a flaw of choice.
class FlawedLess {
 public:
  FlawedLess(IntVar x, IntVar y, Flaw flaw) : x_(x), y_(y), flaw_(flaw) {}

  static constexpr Cost cost() { return Cost::binary; }
  void subscribe(Subscriptions& subscriptions) const {
    x_.subscribe(subscriptions, Event::min);
    y_.subscribe(subscriptions, flaw_ == Flaw::misses_subscription ? Event::fixed : Event::max);
  }

  Status propagate(Context& context) {
    if (flaw_ == Flaw::accepts_anything || is_done_ != 0) return Status::fixpoint;
    if (x_.min() >= y_.max()) {
      return context.fail([&](Reason& why) {
        why.add_min(x_);
        if (flaw_ != Flaw::omits_conflict_premise) why.add_max(y_);
      });
    }
    if (flaw_ == Flaw::lazier_when_explaining && context.explaining()) return Status::fixpoint;
    if (!cap_x(context) || !lift_y(context)) return Status::failed;
    if (x_.max() < y_.min()) {
      if (flaw_ != Flaw::leaves_state_untrailed) context.save(is_done_);
      is_done_ = 1;
    }
    return flaw_ == Flaw::entailed_early && x_.max() <= y_.min() + 1 ? Status::entailed
                                                                     : Status::fixpoint;
  }

  /// The payload is the bound that was imposed on y.
  void explain(Reason& why, const Past& past, std::uint32_t payload) const {
    const bool is_weaker = static_cast<std::uint32_t>(y_.max(past) + 1) != payload;
    if (!is_weaker || flaw_ != Flaw::omits_premise_of_weaker_bound)
      why.add(x_.at_least(y_.max(past)));
  }

 private:
  bool cap_x(Context& context) const {
    Value bound = y_.max() - (flaw_ == Flaw::prunes_too_much ? 2 : 1);
    if (flaw_ == Flaw::stops_early) bound = std::max(bound, x_.max() - 1);
    return x_.lower_max(context, bound, [&](Reason& why) {
      if (flaw_ != Flaw::omits_premise) why.add_max(y_);
      if (flaw_ == Flaw::invents_premise) why.add(x_.at_most(bound));
    });
  }
  bool lift_y(Context& context) const {
    return flaw_ == Flaw::prunes_too_little ||
           y_.raise_min(context, x_.min() + 1, Lazy{static_cast<std::uint32_t>(x_.min() + 1)});
  }

  IntVar x_;
  IntVar y_;
  Flaw flaw_;
  std::uint64_t is_done_ = 0;
};

/// The flawed propagator serves plain posters, and a sound sum the others.
Case less(Flaw flaw, Strength claim) {
  return {.name = "less",
          .arguments = {integer(), integer()},
          .post =
              [=](Poster p, const Arguments& x) {
                if (!p.is_plain()) return post_sum_at_most(p, {x[0], minus(x[1])}, -1);
                p.store().post(FlawedLess(x[0], x[1], flaw));
              },
          .holds = [](Values v) { return v[0] < v[1]; },
          .claim = claim,
          .residual = [](Values v) { return Wide{std::max<Value>(v[0] + 1 - v[1], 0)}; }};
}

bool finds(Fault fault, const Case& tested) { return examine(tested, 4).faults.contains(fault); }
bool finds(Fault fault, Flaw flaw, Strength claim = Strength::none) {
  return finds(fault, less(flaw, claim));
}

TEST_CASE("the harness passes a sound propagator") { verify(less(Flaw::none, Strength::domain)); }

TEST_CASE("the harness finds a wrong solution set") {
  CHECK(finds(Fault::lost_solution, Flaw::prunes_too_much));
  CHECK(finds(Fault::accepted_non_solution, Flaw::accepts_anything));
}

TEST_CASE("the harness finds a claim that is too strong") {
  CHECK(examine(less(Flaw::prunes_too_little, Strength::none), 4).faults.empty());
  for (const Strength claim :
       {Strength::forward_checking, Strength::real_bounds, Strength::bounds, Strength::domain}) {
    CHECK(finds(Fault::weaker_than_claimed, Flaw::prunes_too_little, claim));
  }
}

TEST_CASE("the harness finds lost propagation without any claim") {
  CHECK(finds(Fault::not_at_fixpoint, Flaw::misses_subscription));
  CHECK(finds(Fault::not_at_fixpoint, Flaw::stops_early));
  CHECK(finds(Fault::not_at_fixpoint, Flaw::entailed_early));
  CHECK(finds(Fault::changed_by_explaining, Flaw::lazier_when_explaining));
}

TEST_CASE("the harness finds bad reasons") {
  CHECK(finds(Fault::weak_reason, Flaw::omits_premise));
  CHECK(finds(Fault::weak_reason, Flaw::omits_conflict_premise));
  CHECK(finds(Fault::weak_reason, Flaw::omits_premise_of_weaker_bound));
  CHECK(finds(Fault::untrue_premise, Flaw::invents_premise));
}

TEST_CASE("the harness finds state that backtracking does not restore") {
  CHECK(finds(Fault::not_restored, Flaw::leaves_state_untrailed));
}

TEST_CASE("the harness asks for the meaning of an auxiliary variable") {
  Case tested = less(Flaw::none, Strength::none);
  tested.post = [post = tested.post](Poster p, const Arguments& x) {
    p.store().new_variable(Range{0, 1});
    post(p, x);
  };
  CHECK(finds(Fault::undefined_auxiliary, tested));
}

TEST_CASE("an unknown may span several kernel variables") {
  const Kind subset{
      "subset of two", [](Random& /*random*/) {
        return Unknown{{{{0, 1}}, {{0, 1}}}, {{0, {0, 0}}, {1, {1, 0}}, {2, {0, 1}}, {3, {1, 1}}}};
      }};
  verify({.name = "cardinality",
          .arguments = {subset, integer({-1, 3})},
          .post =
              [](Poster p, const Arguments& x) {
                const std::vector<Variable*>& members = x.kernel_variables[0];
                post_sum_equal(p, {IntVar(*members[0]), IntVar(*members[1]), minus(x[1])}, 0);
              },
          .holds = [](Values v) { return v[0] % 2 + v[0] / 2 == v[1]; },
          .claim = Strength::domain,
          .negation_claim = Strength::domain,
          .conditional_claim = Strength::forward_checking,
          .annotation = Consistency::domain});
}

}  // namespace
}  // namespace facet::harness
