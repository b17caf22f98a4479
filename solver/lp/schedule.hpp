#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "solver/support/parameters.hpp"

namespace facet::lp {

/// Decides at which nodes the relaxation runs, by what it earns. All times are the work of the rest
/// of search.
///
/// At first its calls are spaced so widely that they cost next to nothing. If a call prunes a
/// subtree in which search had already spent more than the call cost, they come closer, and else
/// they draw apart. Once they touch, it runs at every node for a while, and then tries the spacing
/// again.
class Schedule {
 public:
  /// `first_cost` is a guess at that of the first call.
  Schedule(const Parameters& parameters, std::uint64_t first_cost)
      : parameters_(parameters),
        spacing_(parameters.real("lp.widest_spacing")),
        due_(spacing_ * static_cast<double>(first_cost)),
        run_length_(parameters.count("lp.first_run")) {}

  void run_for(std::uint64_t calls) { calls_left_ = calls; }
  bool runs_at_every_node() const { return calls_left_ > 0; }

  /// Call at each node.
  bool is_due(std::uint32_t level, std::uint64_t now) {
    entered_at_.resize(level + 1, now);
    now_ = now;
    return calls_left_ > 0 || is_in_streak_ || static_cast<double>(now) >= due_;
  }

  /// The call would have pruned the node on the present path at that level.
  void record_pruning(std::uint64_t cost, std::uint32_t level) {
    if (calls_left_ > 0) return count_call();
    is_in_streak_ = true;
    streak_cost_ += cost;
    ++streak_calls_;
    wasted_ = std::max(wasted_, now_ - std::max(entered_at_[level], rested_since_));
  }

  void record_no_pruning(std::uint64_t cost) {
    if (calls_left_ > 0) return count_call();
    const auto total = static_cast<double>(std::exchange(streak_cost_, 0) + cost);
    const double each = total / static_cast<double>(std::exchange(streak_calls_, 0) + 1);
    const auto wasted = static_cast<double>(std::exchange(wasted_, 0));
    is_in_streak_ = false;
    const bool has_paid = wasted > parameters_.real("lp.least_saving") * each;
    spacing_ =
        std::min(has_paid ? spacing_ / 2 : spacing_ * 1.25, parameters_.real("lp.widest_spacing"));
    if (spacing_ < 2) {
      calls_left_ = std::exchange(
          run_length_, std::min(2 * run_length_, 64 * parameters_.count("lp.first_run")));
    } else if (spacing_ > 16) {
      run_length_ = parameters_.count("lp.first_run");
    }
    rest(total);
  }

  /// For work that could not have pruned.
  void record_upkeep(std::uint64_t cost, bool has_solved_root) {
    // Only the root's optimum shows whether the relaxation has any worth.
    const bool hurries =
        !has_solved_root && static_cast<double>(now_) > parameters_.real("lp.long_search");
    const double haste =
        hurries ? std::min(1.0, parameters_.real("lp.root_spacing") / spacing_) : 1;
    if (calls_left_ == 0) rest(haste * static_cast<double>(cost));
  }

 private:
  void count_call() {
    if (--calls_left_ > 0) return;
    spacing_ = std::min(8.0, parameters_.real("lp.widest_spacing"));
    rest(0);
  }

  void rest(double cost) {
    rested_since_ = now_;
    due_ = static_cast<double>(now_) + spacing_ * cost;
  }

  const Parameters& parameters_;
  double spacing_;  ///< The wait after a call, over its cost.
  double due_;
  std::uint64_t run_length_;
  std::uint64_t calls_left_ = 0;

  std::vector<std::uint64_t> entered_at_;  ///< By level.
  std::uint64_t now_ = 0;
  std::uint64_t rested_since_ = 0;
  // It goes on for as long as it prunes.
  bool is_in_streak_ = false;
  std::uint64_t streak_cost_ = 0;
  std::uint64_t streak_calls_ = 0;
  std::uint64_t wasted_ = 0;
};

}  // namespace facet::lp
