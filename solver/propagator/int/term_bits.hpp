#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

#include "solver/propagator/int/terms.hpp"
#include "solver/view/scale.hpp"

namespace facet {

/// The layout for a sum whose terms mostly have two values. It keeps the bounds of those from run
/// to run, and orders them by width, so a run visits only the ones that were fixed and that it
/// fixes. It takes the changes of its propagator, so that cannot hold a second sum.
class TermBits {
 public:
  using Number = Value;
  using View = ScaleView<IntVar>;
  static constexpr bool has_boxes = false;

  /// Its variable has two consecutive values.
  struct Bit {
    View view;
    bool is_added;
  };

  TermBits(std::vector<Bit> bits, TermArrays<View> others)
      : others_(std::move(others)), open_((bits.size() + period - 1) / period) {
    std::ranges::stable_sort(bits, std::greater(), [](Bit bit) { return bit.view.factor(); });
    for (const auto [view, is_added] : bits) {
      open_[places_.size() / period] |= tag_of(places_.size(), period);
      places_.push_back({view, is_added ? view.operand().max() : view.operand().min(), is_added});
      bounds_.min += is_added ? view.min() : -view.max();
      bounds_.max += is_added ? view.max() : -view.min();
    }
  }

  std::size_t size() const { return places_.size() + others_.size(); }
  void for_each(auto&& visit) const {
    for (const Place& place : places_) place.apply(visit);
    others_.for_each(visit);
  }

  friend void subscribe_to(const TermBits& terms, Subscriptions& subscriptions, Event event) {
    for (std::size_t i = 0; i < terms.places_.size(); ++i)
      subscriptions.add_tagged(terms.places_[i].view, tag_of(i, period));
    subscribe_to(terms.others_, subscriptions, event);
  }

  [[gnu::always_inline]] friend Extent<Value> measure(Context& context, TermBits& terms) {
    const Value widest = terms.close_fixed(context, context.take_changes());
    const Extent<Value> others = measure(context, terms.others_);
    return {terms.bounds_.min + others.min, terms.bounds_.max + others.max,
            std::max(widest, others.widest)};
  }

  [[gnu::always_inline]] friend bool all_wider(Context& context, TermBits& terms, Value width,
                                               auto&& test) {
    Tags tested = 0;
    if (!terms.all_wider_bits(width, tested, test)) return false;
    // The next run could be at a deeper level, where its record of these would be undone.
    terms.close_fixed(context, tested);
    return terms.others_.all_open(test);
  }

 private:
  static constexpr std::size_t period = 64;

  struct Place {
    View view;
    Value high;  ///< The value of the variable at which the term is greatest.
    bool is_added;

    auto apply(auto&& visit) const { return is_added ? visit(view) : visit(minus(view)); }
  };

  const Place& first_of(std::size_t word, Tags bits) const {
    return places_[word * period + std::countr_zero(bits)];
  }

  /// Returns the width of the widest that is left.
  Value close_fixed(Context& context, Tags changes) {
    Range bounds = bounds_;
    Value widest = 0;
    for (std::size_t word = 0; word < open_.size(); ++word) {
      Tags open = open_[word];
      for (Tags rest = open & changes; rest != 0; rest &= rest - 1) {
        const Place& place = first_of(word, rest);
        if (!place.view.fixed()) continue;
        const Value gain = place.view.operand().min() == place.high ? place.view.factor() : 0;
        bounds = {bounds.min + gain, bounds.max + gain - place.view.factor()};
        open ^= rest & -rest;
      }
      context.change(open_[word], open);
      if (widest == 0 && open != 0) widest = first_of(word, open).view.factor();
    }
    context.change(bounds_, bounds);
    return widest;
  }

  bool all_wider_bits(Value width, Tags& tested, auto&& test) const {
    for (std::size_t word = 0; word < open_.size(); ++word) {
      for (Tags rest = open_[word]; rest != 0; rest &= rest - 1) {
        const Place& place = first_of(word, rest);
        if (place.view.factor() <= width) return true;
        if (!place.apply(test)) return false;
        tested |= rest & -rest;
      }
    }
    return true;
  }

  std::vector<Place> places_;
  TermArrays<View> others_;
  std::vector<Tags> open_;  ///< Trailed.
  Range bounds_{0, 0};      ///< Of the sum over the places. Trailed.
};

}  // namespace facet
