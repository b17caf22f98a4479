#pragma once

#include <cstddef>
#include <memory>
#include <tuple>
#include <utility>
#include <vector>

#include "solver/kernel/scheduler.hpp"
#include "solver/view/bool.hpp"
#include "solver/view/minus.hpp"

namespace facet {

constexpr Cost cost_of_arity(std::size_t arity) {
  return arity <= 2 ? Cost::binary : arity == 3 ? Cost::ternary : Cost::linear;
}

/// A few views, each of its own type. Loops over them unroll, so one n-ary propagator is its own
/// binary and ternary form.
template <class... Views>
class ViewTuple {
 public:
  static constexpr bool has_boxes = !(BoundsView<Views> && ...);

  explicit ViewTuple(Views... views) : views_(views...) {}

  static constexpr std::size_t size() { return sizeof...(Views); }
  template <class Visit>
  [[gnu::always_inline]] void for_each(Visit&& visit) const {
    [&]<std::size_t... I>(std::index_sequence<I...>) { (visit(std::get<I>(views_)), ...); }
    (std::index_sequence_for<Views...>());
  }
  template <class Test>
  [[gnu::always_inline]] bool all_of(Test&& test) const {
    return [&]<std::size_t... I>(std::index_sequence<I...>) {
      return (test(std::get<I>(views_)) && ...);
    }
    (std::index_sequence_for<Views...>());
  }

  friend auto minus(const ViewTuple& tuple) {
    return std::apply([](auto... x) { return ViewTuple<decltype(minus(x))...>(minus(x)...); },
                      tuple.views_);
  }

 private:
  std::tuple<Views...> views_;
};

/// Any number of views of one type, with the interface of ViewTuple.
template <class View>
class ViewArray {
 public:
  static constexpr bool has_boxes = !BoundsView<View>;

  explicit ViewArray(std::vector<View> views) : views_(std::move(views)) {}

  std::size_t size() const { return views_.size(); }
  void for_each(auto&& visit) const {
    for (const View& view : views_) visit(view);
  }
  bool all_of(auto&& test) const {
    for (const View& view : views_) {
      if (!test(view)) return false;
    }
    return true;
  }

 private:
  std::vector<View> views_;
};

/// Models index one large table many times, so propagators share it.
template <class X>
using SharedArray = std::shared_ptr<const std::vector<X>>;

/// Whether two references into one collection are to the same member.
constexpr bool is_same_member(const auto& a, const auto& b) {
  return static_cast<const void*>(&a) == static_cast<const void*>(&b);
}

/// `derive(x)` for each x.
template <class View, class Derive>
auto each(const std::vector<View>& views, Derive&& derive) {
  std::vector<decltype(derive(views.front()))> derived;
  derived.reserve(views.size());
  for (const View& view : views) derived.push_back(derive(view));
  return derived;
}

template <BoxView X>
auto minus(const std::vector<X>& xs) {
  return each(xs, [](X x) { return minus(x); });
}

template <BoolView B>
auto negated(const std::vector<B>& bs) {
  return each(bs, [](B b) { return negated(b); });
}

}  // namespace facet
