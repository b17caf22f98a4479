#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "solver/kernel/store.hpp"
#include "solver/search/branch/experience.hpp"
#include "solver/support/random.hpp"

namespace facet {

/// The best solution so far, in values of the objective's variable.
struct Incumbent {
  Value value;
  Value largest_gain;  ///< Of one solution over the one before.
};

/// What a branching may consult.
struct SearchState {
  Store& store;
  Experience experience;
  Random random;
  std::optional<Incumbent> incumbent = {};
  std::uint64_t solution_count = 0;  ///< Those that this search has left.
  /// Whether the stages get only those variables that no conflict has yet met.
  bool is_led_by_activity = false;
  /// Whether default search has met a wide variable.
  bool has_split = false;
  /// Whether it has branched on the objective, and not yet found it a value.
  bool seeks_objective = false;
};

/// One stage of a search strategy.
class Branching {
 public:
  virtual ~Branching() = default;

  /// Called once, before search.
  virtual void prepare(SearchState& /*state*/) {}
  /// An atom that is neither true nor false, to try before its negation; none if this stage is
  /// done.
  virtual std::optional<Atom> choose(SearchState& state) = 0;
};

using Branchings = std::vector<std::unique_ptr<Branching>>;

/// Variables in order, with a trailed mark so that a fixed prefix is read only once a branch.
template <class View>
class Candidates {
 public:
  explicit Candidates(std::vector<View> xs = {}) : xs_(std::move(xs)) {}

  std::span<const View> all() const { return xs_; }
  /// Empty, or from the first unfixed variable on.
  std::span<const View> open(Context& context) {
    std::size_t first = first_;
    while (first < xs_.size() && xs_[first].fixed()) ++first;
    if (first != first_) {
      context.save(first_);
      first_ = first;
    }
    return std::span(xs_).subspan(first);
  }

 private:
  std::vector<View> xs_;
  std::size_t first_ = 0;
};

/// The first unfixed variable with the least key. `open` must start with an unfixed one.
template <class View, class Key>
View least_by(std::span<const View> open, Key&& key) {
  const View* best = open.data();
  auto best_key = key(*best);
  for (const View& x : open.subspan(1)) {
    if (x.fixed()) continue;
    const auto x_key = key(x);
    if (x_key < best_key) {
      best = &x;
      best_key = x_key;
    }
  }
  return *best;
}

}  // namespace facet
