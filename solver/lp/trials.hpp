#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "solver/support/parameters.hpp"

namespace facet::lp {

/// Gives the relaxation spells at every node, if its bound at the root comes near the best
/// solution. Its worth then lies in leading search, which spaced calls cannot show. The spells grow
/// while they narrow the gap faster than search does between them, and else they shrink.
class Trials {
 public:
  /// Where things stand. The two kinds of work are counted apart.
  struct Moment {
    std::uint64_t search_work;
    std::uint64_t own_work;
    double gap;  ///< Between the objective's bounds at the root.
  };

  explicit Trials(const Parameters& parameters) : parameters_(parameters) {}

  bool is_running() const { return is_running_; }
  std::uint64_t work_left(std::uint64_t own_work) const { return end_ - std::min(end_, own_work); }

  /// At the root. `closure` is the part of the gap that the relaxation's bound has closed.
  void consider(Moment now, double closure) {
    const auto rest = static_cast<double>(now.search_work - last_.search_work);
    if (is_running_ || rest < 0.4 * static_cast<double>(now.search_work) ||
        closure < parameters_.real("lp.least_closure"))
      return;
    rate_at_rest_ = rate_until(now);
    last_ = now;
    const double length = merit_ * std::pow(closure, parameters_.real("lp.closure_power")) * rest;
    end_ = now.own_work + static_cast<std::uint64_t>(length);
    is_running_ = true;
  }

  /// A spell that went on the root has had no chance to lead search, and is not judged.
  void end_if_spent(Moment now, bool has_left_root) {
    if (!is_running_ || now.own_work < end_) return;
    if (has_left_root)
      merit_ = std::clamp(rate_until(now) > rate_at_rest_ ? 2 * merit_ : merit_ / 2,
                          parameters_.real("lp.least_merit"), 4.0);
    last_ = now;
    is_running_ = false;
  }

 private:
  double rate_until(Moment now) const {
    const std::uint64_t work = now.search_work + now.own_work - last_.search_work - last_.own_work;
    return last_.gap > 0 ? (1 - now.gap / last_.gap) / static_cast<double>(work + 1) : 0;
  }

  const Parameters& parameters_;
  Moment last_ = {};
  std::uint64_t end_ = 0;  ///< In its own work.
  double rate_at_rest_ = 0;
  double merit_ = 1;
  bool is_running_ = false;
};

}  // namespace facet::lp
