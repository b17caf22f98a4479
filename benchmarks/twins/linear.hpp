#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "solver/kernel/context.hpp"

namespace facet::twins {

/// Σ aᵢxᵢ - Σ bⱼyⱼ ≤ bound with the steps of SumAtMost, and no scale or minus view.
class LinearTwin {
 public:
  struct Product {
    Variable* x;
    Value factor;  ///< Positive.
  };

  LinearTwin(std::vector<Product> added, std::vector<Product> subtracted, Value bound)
      : added_(std::move(added)),
        subtracted_(std::move(subtracted)),
        state_{0, static_cast<std::uint32_t>(added_.size()),
               static_cast<std::uint32_t>(subtracted_.size())},
        bound_(bound) {}

  static constexpr Cost cost() { return Cost::linear; }
  void subscribe(Subscriptions& subscriptions) const {
    for (const Product& term : added_) subscriptions.add(*term.x, Event::min);
    for (const Product& term : subtracted_) subscriptions.add(*term.x, Event::max);
  }

  [[gnu::flatten]] Status propagate(Context& context) {
    bool is_saved = false;
    Value min = 0;
    Value max = 0;
    Value widest = 0;
    Product* terms = added_.data();
    for (Product* term = terms + state_.open_added; term != terms;) {
      const auto [x, factor] = *--term;
      if (x->fixed()) [[unlikely]] {
        if (!std::exchange(is_saved, true)) context.save(state_);
        state_.closed_sum += factor * x->min;
        std::swap(*term, terms[--state_.open_added]);
      } else {
        min += factor * x->min;
        max += factor * x->max;
        widest = std::max(widest, factor * x->max - factor * x->min);
      }
    }
    terms = subtracted_.data();
    for (Product* term = terms + state_.open_subtracted; term != terms;) {
      const auto [x, factor] = *--term;
      if (x->fixed()) [[unlikely]] {
        if (!std::exchange(is_saved, true)) context.save(state_);
        state_.closed_sum -= factor * x->min;
        std::swap(*term, terms[--state_.open_subtracted]);
      } else {
        min -= factor * x->max;
        max -= factor * x->min;
        widest = std::max(widest, factor * x->max - factor * x->min);
      }
    }

    if (max + state_.closed_sum <= bound_) return Status::entailed;
    const Value slack = bound_ - min - state_.closed_sum;
    if (slack < 0) return context.fail(Lazy{});
    if (widest <= slack) return Status::fixpoint;
    if (!prune(context, slack)) return Status::failed;
    return added_.size() + subtracted_.size() == 1 ? Status::entailed : Status::fixpoint;
  }

 private:
  struct State {
    Value closed_sum;
    std::uint32_t open_added;
    std::uint32_t open_subtracted;
  };

  bool prune(Context& context, Value slack) const {
    for (const auto [x, factor] : std::span(added_.data(), state_.open_added)) {
      if (factor * (x->max - x->min) <= slack) continue;
      if (!context.lower_max(*x, x->min + slack / factor, Lazy{})) return false;
    }
    for (const auto [x, factor] : std::span(subtracted_.data(), state_.open_subtracted)) {
      if (factor * (x->max - x->min) <= slack) continue;
      if (!context.raise_min(*x, x->max - slack / factor, Lazy{})) return false;
    }
    return true;
  }

  std::vector<Product> added_;
  std::vector<Product> subtracted_;
  State state_;
  Value bound_;
};

}  // namespace facet::twins
