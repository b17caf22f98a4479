#pragma once

#include <algorithm>
#include <functional>
#include <utility>

#include "solver/propagator/int/excess.hpp"
#include "solver/propagator/int/terms.hpp"
#include "solver/propagator/reification.hpp"
#include "solver/view/box.hpp"
#include "solver/view/width.hpp"

// Sums without coefficients. Scale and minus views supply those, and the layout of the terms
// supplies the unary, binary and ternary forms. No two terms may share a variable, bar boxes.
// Source: Schulte and Tack, sections 3 and 4; Harvey and Schimpf, "Bounds Consistency Techniques
// for Long Linear Constraints".

namespace facet {

/// Calls `add` with every term but `excluded`.
void for_each_other(const auto& terms, const auto& excluded, auto&& add) {
  terms.for_each([&](const auto& term) {
    if (!is_same_member(term, excluded)) add(term);
  });
}

/// Why Σ view(term) exceeded `bound`. What it exceeded it by is spent to weaken the premises.
template <class Terms, class Number>
void explain_excess(Reason& why, const Past& past, const Terms& terms, Number bound, auto&& view) {
  const Past root = past.root();
  Number slack = -bound - 1;
  if constexpr (Terms::has_boxes) {
    terms.for_each([&](const auto& term) { slack += view(term).min(past); });
    terms.for_each([&](const auto& term) {
      const auto x = view(term);
      const Number gain = x.min(past) - x.min(root);
      gain <= slack ? void(slack -= gain) : explain_at_least(why, past, x, x.min(past));
    });
  } else {
    const auto gains = past.borrow<std::vector<Gain>>();
    gains->clear();
    terms.for_each([&](const auto& term) {
      const auto x = view(term);
      const Number min = x.min(past);
      const Number gain = min - x.min(root);
      slack += min;
      if (gain > 0) gains->push_back({x.at_least(min), gain});
    });
    explain_within(why, past, *gains, slack);
  }
}

/// Σ terms ≤ bound, domain consistent, O(open terms).
template <class Terms>
class SumAtMost {
 public:
  using Number = typename Terms::Number;

  SumAtMost(Terms terms, Number bound) : terms_(std::move(terms)), bound_(bound) {}

  Cost cost() const { return cost_of_arity(terms_.size()); }
  void subscribe(Subscriptions& subscriptions) const {
    subscribe_to(terms_, subscriptions, Event::min);
  }

  [[gnu::flatten]] Status propagate(Context& context) {
    const auto sum = measure(context, terms_);
    if (sum.max <= bound_) return Status::entailed;
    const Number slack = bound_ - sum.min;
    if (slack < 0) return context.fail(Lazy{});
    if (sum.widest <= slack) return Status::fixpoint;
    // No term can fail, as each keeps at least its minimum.
    terms_.all_open([&](const auto& term) {
      return width(term) <= slack || trim<End::max>(context, term, slack, Lazy{});
    });
    return terms_.size() == 1 && !Terms::has_boxes ? Status::entailed : Status::fixpoint;
  }

  bool is_refuted(Context& context) { return measure(context, terms_).min > bound_; }
  void explain(Reason& why, const Past& past, std::uint32_t /*payload*/) const {
    explain_excess(why, past, terms_, bound_, std::identity());
  }
  void tell(Inequalities& inequalities) const requires(!Terms::has_boxes) {
    inequalities.start(bound_);
    terms_.for_each([&](const auto& term) { inequalities.add(term); });
  }

 private:
  Terms terms_;
  Number bound_;
};

/// Σ terms = total, consistent on bounds over the reals, O(open terms) a run.
template <class Terms>
class SumEqual {
 public:
  using Number = typename Terms::Number;

  SumEqual(Terms terms, Number total) : terms_(std::move(terms)), total_(total) {}

  Cost cost() const { return cost_of_arity(terms_.size()); }
  void subscribe(Subscriptions& subscriptions) const {
    subscribe_to(terms_, subscriptions, Event::bounds);
  }

  [[gnu::flatten]] Status propagate(Context& context) {
    const auto sum = measure(context, terms_);
    const Number room_above = total_ - sum.min;
    const Number room_below = sum.max - total_;
    if (room_above < 0 || room_below < 0)
      return context.fail(Lazy{room_above < 0 ? too_high : too_low});
    const Number room = std::min(room_above, room_below);
    if (sum.widest <= room) return Status::fixpoint;

    // One pass reaches the fixpoint, unless rounding or a hole takes a bound further than asked.
    bool is_exact = true;
    const bool consistent = all_wider(context, terms_, room, [&](const auto& term) {
      const Number min = term.min();
      const Number max = term.max();
      if (max - min > room_above) {
        if (!term.lower_max(context, min + room_above, Lazy{too_high})) return false;
        is_exact &= term.max() == min + room_above;
      }
      if (max - min > room_below) {
        if (!term.raise_min(context, max - room_below, Lazy{too_low})) return false;
        is_exact &= term.min() == max - room_below;
      }
      return true;
    });
    if (!consistent) return Status::failed;
    return is_exact ? Status::fixpoint : Status::unfinished;
  }

  bool is_refuted(Context& context) {
    const auto sum = measure(context, terms_);
    return sum.min > total_ || sum.max < total_;
  }
  void explain(Reason& why, const Past& past, std::uint32_t payload) const {
    if (payload == refutation) {
      Number min = 0;
      terms_.for_each([&](const auto& term) { min += term.min(past); });
      payload = min > total_ ? too_high : too_low;
    }
    if (payload == too_high) return explain_excess(why, past, terms_, total_, std::identity());
    explain_excess(why, past, terms_, -total_, [](const auto& term) { return minus(term); });
  }
  void tell(Inequalities& inequalities) const requires(!Terms::has_boxes) {
    inequalities.start(total_);
    terms_.for_each([&](const auto& term) { inequalities.add(term); });
    inequalities.start(-total_);
    terms_.for_each([&](const auto& term) { inequalities.subtract(term); });
  }

 private:
  static constexpr std::uint32_t too_high = 0;
  static constexpr std::uint32_t too_low = 1;

  Terms terms_;
  Number total_;
};

/// Σ terms ≠ total, domain consistent, O(open terms).
template <class Terms>
class SumNotEqual {
 public:
  using Number = typename Terms::Number;

  SumNotEqual(Terms terms, Number total) : terms_(std::move(terms)), total_(total) {}

  Cost cost() const { return cost_of_arity(terms_.size()); }
  void subscribe(Subscriptions& subscriptions) const {
    subscribe_to(terms_, subscriptions, Event::fixed);
  }

  [[gnu::flatten]] Status propagate(Context& context) {
    const Remainder rest = remainder(context);
    if (rest.unfixed > 1) return Status::fixpoint;
    if (rest.unfixed == 0) {
      return entailed_unless_failed(
          context.check(rest.total != 0, [&](Reason& why) { explain_refutation(why); }));
    }
    return entailed_unless_failed(terms_.all_open([&](const auto& term) {
      return term.fixed() || term.remove(context, rest.total, [&](Reason& why) {
        for_each_other(terms_, term, [&](const auto& other) { why.add_value(other); });
      });
    }));
  }

  bool is_refuted(Context& context) {
    const Remainder rest = remainder(context);
    return rest.unfixed == 0 && rest.total == 0;
  }
  void explain_refutation(Reason& why) const {
    terms_.for_each([&](const auto& term) { why.add_value(term); });
  }

  /// The sum is below the total, or above it.
  void split(const Point& /*point*/, Inequalities& cases) const {
    cases.start(Wide{total_} - 1);
    terms_.for_each([&](const auto& term) { cases.add(term); });
    cases.start(-Wide{total_} - 1);
    terms_.for_each([&](const auto& term) { cases.subtract(term); });
  }

 private:
  /// What the unfixed terms must not add up to.
  struct Remainder {
    Number total;
    std::size_t unfixed;
  };

  [[gnu::always_inline]] Remainder remainder(Context& context) {
    Remainder rest{total_, 0};
    const Number closed_sum = terms_.scan(context, [&](const auto& term) {
      if (term.fixed()) {
        rest.total -= term.min();
      } else {
        ++rest.unfixed;
      }
    });
    rest.total -= closed_sum;
    return rest;
  }

  Terms terms_;
  Number total_;
};

}  // namespace facet
