#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

#include "solver/view/collections.hpp"
#include "solver/view/minus.hpp"

// The terms of a sum, in two layouts with one interface:
//   for_each  visits every term;
//   scan      visits the open terms, which include all unfixed ones, and sums up the rest;
//   all_open  tests the terms that the last scan left open.
// An equation goes through the functions at the end, which a third layout, TermBits, has too.

namespace facet {

/// Up to three terms, all always open.
template <BoundsView... Views>
class TermTuple {
 public:
  using Number = std::common_type_t<typename Views::Number...>;
  static constexpr bool has_boxes = false;

  explicit TermTuple(Views... views) : views_(views...) {}
  explicit TermTuple(ViewTuple<Views...> views) : views_(views) {}

  static constexpr std::size_t size() { return sizeof...(Views); }
  void for_each(auto&& visit) const { views_.for_each(visit); }
  [[gnu::always_inline]] Number scan(Context& /*context*/, auto&& visit) const {
    views_.for_each(visit);
    return 0;
  }
  [[gnu::always_inline]] bool all_open(auto&& test) const { return views_.all_of(test); }

  friend auto minus(const TermTuple& terms) { return facet::TermTuple(minus(terms.views_)); }

 private:
  ViewTuple<Views...> views_;
};

/// Any number of terms: some added, and some seen through minus views. A scan swaps fixed terms to
/// the back, so later ones cost only as much as is unfixed.
template <BoxView View>
class TermArrays {
 public:
  using Number = typename View::Number;
  static constexpr bool has_boxes = !BoundsView<View>;

  TermArrays(std::vector<View> added, const std::vector<View>& subtracted)
      : added_(std::move(added)),
        subtracted_(minus(subtracted)),
        state_{0, static_cast<std::uint32_t>(added_.size()),
               static_cast<std::uint32_t>(subtracted_.size())} {}

  std::size_t size() const { return added_.size() + subtracted_.size(); }
  void for_each(auto&& visit) const {
    for (const auto& term : added_) visit(term);
    for (const auto& term : subtracted_) visit(term);
  }

  [[gnu::always_inline]] Number scan(Context& context, auto&& visit) {
    bool is_saved = false;
    const auto scan_array = [&](auto* terms, std::uint32_t& open) {
      for (auto* term = terms + open; term != terms;) {
        if ((--term)->fixed()) [[unlikely]] {
          if (!std::exchange(is_saved, true)) context.save(state_);
          state_.closed_sum += term->min();
          std::swap(*term, terms[--open]);
        } else {
          visit(*term);
        }
      }
    };
    scan_array(added_.data(), state_.open_added);
    scan_array(subtracted_.data(), state_.open_subtracted);
    return state_.closed_sum;
  }

  [[gnu::always_inline]] bool all_open(auto&& test) const {
    for (const auto& term : std::span(added_.data(), state_.open_added)) {
      if (!test(term)) return false;
    }
    for (const auto& term : std::span(subtracted_.data(), state_.open_subtracted)) {
      if (!test(term)) return false;
    }
    return true;
  }

  friend TermArrays minus(const TermArrays& terms) {
    return {minus(terms.subtracted_), terms.added_};
  }

 private:
  /// Restoring the counts reopens terms in whatever order they were left, which does no harm.
  struct State {
    Number closed_sum;
    std::uint32_t open_added;
    std::uint32_t open_subtracted;
  };

  std::vector<View> added_;
  std::vector<MinusView<View>> subtracted_;
  State state_;
};

template <class Terms>
void subscribe_to(const Terms& terms, Subscriptions& subscriptions, Event event) {
  terms.for_each([&](const auto& term) { term.subscribe(subscriptions, event); });
}

/// After `measure`: tests at least the terms that are wider than `width`.
template <class Terms>
[[gnu::always_inline]] inline bool all_wider(Context& /*context*/, Terms& terms,
                                             typename Terms::Number /*width*/, auto&& test) {
  return terms.all_open(test);
}

/// The bounds of a sum, and the width of its widest term.
template <class Number>
struct Extent {
  Number min = 0;
  Number max = 0;
  Number widest = 0;
};

template <class Terms>
[[gnu::always_inline]] inline auto measure(Context& context, Terms& terms) {
  using Number = typename Terms::Number;
  Number widest = 0;
  Number min = 0;
  Number max = 0;
  const Number closed_sum = terms.scan(context, [&](const auto& term) {
    min += term.min();
    max += term.max();
    widest = std::max(widest, term.max() - term.min());
  });
  return Extent<Number>{min + closed_sum, max + closed_sum, widest};
}

}  // namespace facet
