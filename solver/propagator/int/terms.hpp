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
//   scan      visits the open terms, which include all unfixed ones, and returns the sum of the
//   rest; all_open  tests the terms that the last scan left open.

namespace facet {

/// Up to three terms, all always open.
template <BoundsView... Views>
class TermTuple {
 public:
  using Number = std::common_type_t<typename Views::Number...>;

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
template <BoundsView View>
class TermArrays {
 public:
  using Number = typename View::Number;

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
    State next = state_;
    scan_array(added_.data(), next.open_added, next.closed_sum, visit);
    scan_array(subtracted_.data(), next.open_subtracted, next.closed_sum, visit);
    if (next.open_added != state_.open_added || next.open_subtracted != state_.open_subtracted) {
      context.save(state_);
      state_ = next;
    }
    return next.closed_sum;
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

  template <class Term>
  [[gnu::always_inline]] static void scan_array(Term* terms, std::uint32_t& open,
                                                Number& closed_sum, auto& visit) {
    for (std::uint32_t i = open; i-- > 0;) {
      if (terms[i].fixed()) {
        closed_sum += terms[i].min();
        std::swap(terms[i], terms[--open]);
      } else {
        visit(terms[i]);
      }
    }
  }

  std::vector<View> added_;
  std::vector<MinusView<View>> subtracted_;
  State state_;
};

/// The bounds of a sum, and the width of its widest term.
template <class Number>
struct Extent {
  Number min = 0;
  Number max = 0;
  Number widest = 0;
};

template <class Terms>
[[gnu::always_inline]] inline auto measure(Context& context, Terms& terms) {
  Extent<typename Terms::Number> extent;
  const auto closed_sum = terms.scan(context, [&](const auto& term) {
    extent.min += term.min();
    extent.max += term.max();
    extent.widest = std::max(extent.widest, term.max() - term.min());
  });
  extent.min += closed_sum;
  extent.max += closed_sum;
  return extent;
}

}  // namespace facet
