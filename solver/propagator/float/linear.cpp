#include "solver/propagator/float/linear.hpp"

#include <cmath>
#include <map>
#include <optional>
#include <utility>

#include "solver/propagator/float/connectives.hpp"
#include "solver/propagator/float/order.hpp"
#include "solver/view/collections.hpp"
#include "solver/view/float_affine.hpp"

namespace facet {
namespace {

using Term = FloatScaleView<FloatVar>;

/// Σ added - Σ subtracted - constant
struct Terms {
  std::vector<Term> added;
  std::vector<Term> subtracted;
  Interval constant;

  std::size_t size() const { return added.size() + subtracted.size(); }
  void for_each(auto&& visit) const {
    for (const Term& term : added) visit(term);
    for (const Term& term : subtracted) visit(minus(term));
  }
  Terms operator-() const { return {subtracted, added, -constant}; }
};

/// terms ≤ 0 for some reals in the cells or, if strict, terms < 0 for all of them. O(n) a run.
template <bool IsStrict>
class FloatSumAtMost {
 public:
  explicit FloatSumAtMost(Terms terms) : terms_(std::move(terms)) {}

  Cost cost() const { return cost_of_arity(terms_.size()); }
  void subscribe(Subscriptions& subscriptions) const {
    terms_.for_each([&](const auto& term) { term.subscribe(subscriptions, Event::min); });
  }

  Status propagate(Context& context) const { return propagate(context, unconditionally); }
  Status propagate(Context& context, auto&& given) const {
    return narrow(context, [&](Reason& why) {
      given(why);
      explain_refutation(why);
    });
  }

  Status narrow(Context& context, auto&& because) const {
    const RoundingScope scope;
    // Subtracting a term from the total would lose the others beside an unbounded one, so add up
    // those before it and those after it.
    const auto room_after_earlier = context.borrow<std::vector<Real>>();
    room_after_earlier->clear();
    Real room = limit();
    terms_.for_each([&](const auto& term) {
      room_after_earlier->push_back(room);
      room = rounded().sub_up(room, least(term));
    });
    if (is_exceeded(room)) return context.fail(because);

    Real later = 0;
    const auto cap = [&](const auto& term) {
      const Real bound = rounded().sub_up(room_after_earlier->back(), later);
      room_after_earlier->pop_back();
      later = rounded().add_down(later, least(term));
      return term.fixed() || term.max() <= bound || term.lower_max(context, bound, because);
    };
    const bool consistent = std::all_of(terms_.subtracted.rbegin(), terms_.subtracted.rend(),
                                        [&](const Term& term) { return cap(minus(term)); }) &&
                            std::all_of(terms_.added.rbegin(), terms_.added.rend(), cap);
    return consistent ? Status::unfinished : Status::failed;
  }

  bool is_refuted() const {
    const RoundingScope scope;
    Real room = limit();
    terms_.for_each([&](const auto& term) { room = rounded().sub_up(room, least(term)); });
    return is_exceeded(room);
  }
  bool is_refuted(Context& /*context*/) const { return is_refuted(); }
  void explain_refutation(Reason& why) const {
    terms_.for_each([&](const auto& term) { why.add_min(term); });
  }

  const Terms& terms() const { return terms_; }

 private:
  static Real least(const FloatView auto& term) { return IsStrict ? least_max(term) : term.min(); }
  Real limit() const { return IsStrict ? terms_.constant.min : terms_.constant.max; }
  static bool is_exceeded(Real room) { return IsStrict ? room <= 0 : room < 0; }

  Terms terms_;
};

using AtMostZero = FloatSumAtMost<false>;
using BelowZero = FloatSumAtMost<true>;

/// The same with lazy reasons. Eager ones would make a run take quadratic time.
class LongFloatSum {
 public:
  explicit LongFloatSum(Terms terms) : sum_(std::move(terms)) {}

  Cost cost() const { return sum_.cost(); }
  void subscribe(Subscriptions& subscriptions) const { sum_.subscribe(subscriptions); }
  Status propagate(Context& context) const { return sum_.narrow(context, Lazy{}); }

  void explain(Reason& why, const Past& past, std::uint32_t /*payload*/) const {
    for (const Term& term : sum_.terms().added) {
      const Variable& x = term.operand().variable();
      if (x.id != past.subject()) why.add({x.id, Relation::at_least, past.min(x)});
    }
    for (const Term& term : sum_.terms().subtracted) {
      const Variable& x = term.operand().variable();
      if (x.id != past.subject()) why.add({x.id, Relation::at_most, past.max(x)});
    }
  }

 private:
  AtMostZero sum_;
};

bool is_long(Poster poster, const Terms& terms) { return poster.is_plain() && terms.size() > 2; }

/// x = y, O(1). With views it is any equation in two variables.
template <FloatView X, FloatView Y>
class FloatSumEqual {
 public:
  FloatSumEqual(X x, Y y) : x_(x), y_(y) {}

  static constexpr Cost cost() { return Cost::binary; }
  void subscribe(Subscriptions& subscriptions) const {
    x_.subscribe(subscriptions, Event::bounds);
    y_.subscribe(subscriptions, Event::bounds);
  }

  Status propagate(Context& context) const {
    const RoundingScope scope;
    const auto follow = [&](const auto& to, const auto& from) {
      return to.raise_min(context, from.min(), [&](Reason& why) { why.add_min(from); }) &&
             to.lower_max(context, from.max(), [&](Reason& why) { why.add_max(from); });
    };
    return follow(x_, y_) && follow(y_, x_) ? Status::unfinished : Status::failed;
  }

 private:
  X x_;
  Y y_;
};

/// With each variable once, and no zero factor.
FloatSum merged(const FloatSum& sum) {
  require_equal_lengths(sum.factors.size(), sum.xs.size());
  if (!std::isfinite(sum.constant)) throw ArgumentError("the constant is not finite");
  std::map<VariableId, std::pair<double, Variable*>> terms;
  for (std::size_t i = 0; i < sum.xs.size(); ++i) {
    auto& [factor, x] = terms[sum.xs[i].variable().id];
    factor += sum.factors[i];
    x = &sum.xs[i].variable();
  }
  FloatSum result{{}, {}, sum.constant};
  for (const auto& [id, term] : terms) {
    if (!std::isfinite(term.first)) throw ArgumentError("a coefficient is not finite");
    if (term.first == 0) continue;
    result.factors.push_back(term.first);
    result.xs.emplace_back(*term.second);
  }
  return result;
}

/// x and y, if the sum has the sign of x - y.
std::optional<std::pair<FloatVar, FloatVar>> as_comparison(Store& store, const FloatSum& sum) {
  const auto ordered = [&](FloatVar other) {
    return sum.factors[0] > 0 ? std::pair(sum.xs[0], other) : std::pair(other, sum.xs[0]);
  };
  if (sum.xs.size() == 1 && magnitude(sum.factors[0]) == 1) {
    const double bound = sum.constant * sum.factors[0];
    return ordered(new_float_variable(store, bound, bound));
  }
  if (sum.xs.size() == 2 && sum.constant == 0 && sum.factors[0] == -sum.factors[1]) {
    return ordered(sum.xs[1]);
  }
  return std::nullopt;
}

Terms terms_of(const FloatSum& sum) {
  Terms terms{{}, {}, cell_of(sum.constant)};
  for (std::size_t i = 0; i < sum.xs.size(); ++i) {
    (sum.factors[i] > 0 ? terms.added : terms.subtracted)
        .emplace_back(sum.xs[i], cell_of(magnitude(sum.factors[i])));
  }
  return terms;
}

void post_binary_equation(Store& store, const Terms& terms) {
  if (terms.added.empty()) return post_binary_equation(store, -terms);
  const FloatOffsetView left(terms.added[0], -terms.constant);
  if (terms.subtracted.empty()) return store.post(FloatSumEqual(left, minus(terms.added[1])));
  store.post(FloatSumEqual(left, terms.subtracted[0]));
}

}  // namespace

void post_float_sum_at_most_zero(Poster poster, const FloatSum& sum) {
  const FloatSum simple = merged(sum);
  if (const auto pair = as_comparison(poster.store(), simple)) {
    return post_float_at_most(poster, pair->first, pair->second);
  }
  const Terms terms = terms_of(simple);
  if (is_long(poster, terms)) return poster.store().post(LongFloatSum(terms));
  poster.post([&] { return AtMostZero(terms); }, [&] { return BelowZero(-terms); });
}

void post_float_sum_below_zero(Poster poster, FloatSum sum) {
  for (double& factor : sum.factors) factor = -factor;
  sum.constant = -sum.constant;
  post_float_sum_at_most_zero(poster.negated(), sum);
}

void post_float_sum_zero(Poster poster, const FloatSum& sum) {
  const FloatSum simple = merged(sum);
  if (const auto pair = as_comparison(poster.store(), simple)) {
    return post_float_equal(poster, pair->first, pair->second);
  }
  const Terms terms = terms_of(simple);
  if (poster.is_plain() && terms.size() == 2) return post_binary_equation(poster.store(), terms);
  if (is_long(poster, terms)) {
    poster.store().post(LongFloatSum(terms));
    return poster.store().post(LongFloatSum(-terms));
  }
  poster.post([&] { return Both(AtMostZero(terms), AtMostZero(-terms)); },
              [&] { return Either(BelowZero(terms), BelowZero(-terms)); });
}

}  // namespace facet
