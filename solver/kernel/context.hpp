#pragma once

#include <cstdint>
#include <deque>
#include <span>
#include <type_traits>
#include <vector>

#include "solver/iter/cache.hpp"
#include "solver/iter/set_operations.hpp"
#include "solver/kernel/clause_engine.hpp"
#include "solver/kernel/inference_log.hpp"
#include "solver/kernel/past.hpp"
#include "solver/kernel/propagator.hpp"
#include "solver/kernel/reason.hpp"
#include "solver/kernel/scheduler.hpp"
#include "solver/kernel/scratch.hpp"
#include "solver/kernel/trail.hpp"
#include "solver/kernel/variable.hpp"
#include "solver/support/parameters.hpp"

namespace facet {

/// What a running propagator may do: narrow domains, trail its state and borrow buffers.
///
/// An update returns false if it would empty the domain. Its `because` is a callable that fills a
/// Reason. That runs before the domain changes, and only if it does and the store is explaining.
/// It may instead be a Lazy.
class Context {
 public:
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;

  template <class Because>
  [[nodiscard]] bool raise_min(Variable& x, Value bound, Because&& because) {
    if (bound <= x.min) return true;
    if (explaining_) [[unlikely]] {
      return log_min(x, bound, cause_of_bound(because, bound));
    }
    return bound <= x.max && set_min(x, bound);
  }

  template <class Because>
  [[nodiscard]] bool lower_max(Variable& x, Value bound, Because&& because) {
    if (bound >= x.max) return true;
    if (explaining_) [[unlikely]] {
      return log_max(x, bound, cause_of_bound(because, bound));
    }
    return bound >= x.min && set_max(x, bound);
  }

  template <class Because>
  [[nodiscard]] bool assign(Variable& x, Value value, Because&& because) {
    if (x.min == value && x.max == value) return true;
    if (explaining_) [[unlikely]] {
      return log_assignment(x, value, cause_of(because));
    }
    return x.contains(value) && set_value(x, value);
  }

  template <class Because>
  [[nodiscard]] bool remove(Variable& x, Value value, Because&& because) {
    if (!x.contains(value)) return true;
    if (explaining_) [[unlikely]] {
      return log_removal(x, {value, value}, cause_of(because));
    }
    return erase(x, Range{value, value});
  }

  /// Removes the values of `ranges`, which may be reading `x` itself. `because(why, gap)` says why
  /// x takes no value in `gap`, a run of values that are both in `ranges` and in the domain.
  template <RangeIterator I, class Because>
  [[nodiscard]] bool subtract(Variable& x, I ranges, Because&& because) {
    if (ranges.done()) return true;
    const DomainRanges domain(x, ranges.min());
    Intersection doomed(domain, std::move(ranges));
    if (doomed.done()) return true;
    const auto buffer = borrow<std::vector<Range>>();
    return erase_runs(x, store_ranges(std::move(doomed), *buffer), because);
  }

  /// As `subtract`, for ascending runs of values that are all in the domain.
  template <class Because>
  [[nodiscard]] bool erase_runs(Variable& x, std::span<const Range> gaps, Because&& because) {
    if (explaining_) [[unlikely]] {
      for (const Range gap : gaps) {
        if (!subtract_explained(x, gap, because)) return false;
      }
      return true;
    }
    return erase(x, gaps);
  }

  template <class Because>
  [[nodiscard]] Status fail(Because&& because) {
    if (explaining_) [[unlikely]] {
      conflict_ = {Atom::constant(false), cause_of(because)};
    }
    return Status::failed;
  }

  /// Fails unless `holds`, in the manner of an update.
  template <class Because>
  [[nodiscard]] bool check(bool holds, Because&& because) {
    return holds || fail(because) != Status::failed;
  }

  /// Runs `propagate` with `condition()`, an atom, as a further premise of all that it infers.
  /// Calls do not nest.
  template <class Condition, class Propagate>
  Status assuming(Condition&& condition, Propagate&& propagate) {
    if (explaining_) [[unlikely]] {
      condition_ = condition();
    }
    const Status status = propagate();
    condition_.variable = {};
    return status;
  }

  /// Call before changing `state`, and backtracking will restore it.
  template <class T>
  void save(T& state) {
    trail_.save(state);
  }

  template <class T>
  void change(T& state, std::type_identity_t<T> value) {
    if (state == value) return;
    save(state);
    state = value;
  }

  template <class Buffer>
  Scratch::Loan<Buffer> borrow() {
    return Scratch::Loan<Buffer>(scratch_);
  }

  /// Wakes those who wait for Event::domain of x, for a change to what a propagator keeps beside
  /// it.
  void notify(const Variable& x);

  /// The tags of the running propagator's operands that have changed since its last fixpoint, and
  /// perhaps more. Backtracking returns to a fixpoint, and so counts as no change.
  Tags take_changes() {
    Scheduler::Inbox* const inbox = scheduler_.inbox(running_);
    return inbox == nullptr ? all_tags : std::exchange(inbox->changed, 0);
  }
  /// Call at a fixpoint, so that the next run does not hear of this one's changes.
  void forget_own_changes() {
    Scheduler::Inbox* const inbox = scheduler_.inbox(running_);
    if (inbox != nullptr && !scheduler_.shares_variable(running_)) inbox->changed = 0;
  }
  /// Until backtracking, only these tags wake the running propagator.
  void heed_only(Tags tags) {
    if (Scheduler::Inbox* const inbox = scheduler_.inbox(running_)) change(inbox->heeded, tags);
  }

  /// Counts work that the number of a propagator's variables does not show.
  void charge(std::uint64_t work) { weight_of_runs_ += work; }

  std::uint32_t level() const { return trail_.level(); }
  const Parameters& parameters() const { return parameters_; }
  /// Grows with every change to a domain.
  std::uint64_t change_count() const { return changes_; }

  /// Whether reasons are being collected, for a propagator that orders its work for their sake.
  bool explaining() const { return explaining_; }

 private:
  friend class Store;
  explicit Context(const Parameters& parameters) : parameters_(parameters) {}

  template <class Because>
  Cause cause_of(Because&& because) {
    return log_.record([&](Reason& why) {
      why.add(condition_);
      because(why);
    });
  }
  static Cause cause_of(Cause cause) { return cause; }
  Cause cause_of(Lazy lazy) { return {Cause::Kind::lazy, index_of(running_), lazy.payload}; }

  Cause cause_of_bound(const auto& because, Value /*bound*/) { return cause_of(because); }
  template <class Because>
  Cause cause_of_bound(const Sliding<Because>& because, Value bound) {
    return log_.record_sliding(bound, condition_, because);
  }

  template <class Because>
  Cause cause_of_removal(const Because& because, Range single) {
    return cause_of([&](Reason& why) { because(why, single); });
  }
  template <class Eager>
  Cause cause_of_removal(const LazyByValue<Eager>& because, Range /*single*/) {
    return cause_of(because.lazy);
  }

  template <class Because>
  bool subtract_explained(Variable& x, Range gap, Because&& because) {
    // Value by value gives the most general reasons.
    if (gap.size() <= parameters_.whole("learn.itemised_gap")) {
      for (Value value = gap.min; value <= gap.max; ++value) {
        const Range single{value, value};
        if (!log_removal(x, single, cause_of_removal(because, single))) return false;
      }
      return true;
    }
    const bool is_lowest = gap.min == x.min;
    const bool is_highest = gap.max == x.max;
    const Cause cause = cause_of([&](Reason& why) {
      because(why, gap);
      if (is_lowest) why.add({x.id, Relation::at_least, gap.min});
      if (is_highest) why.add({x.id, Relation::at_most, gap.max});
    });
    if (is_lowest) return log_min(x, gap.max + 1, cause);
    return is_highest ? log_max(x, gap.min - 1, cause) : log_removal(x, gap, cause);
  }

  // Changes that leave the domain non-empty. They return true, so that callers can chain them.
  bool set_min(Variable& x, Value bound);
  bool set_max(Variable& x, Value bound);
  bool set_value(Variable& x, Value value);
  // Each gap must be a run of present values.
  bool erase(Variable& x, Range gap);
  bool erase(Variable& x, std::span<const Range> gaps);
  void make_hole(Variable& x, Range gap);
  void wake(const Variable& x, bool min_changed, bool max_changed);
  void wake_on_boolean(const Variable& b);
  void report_bounds(const Variable& x, Range old);

  // The same changes, logged.
  bool log_min(Variable& x, Value bound, Cause cause);
  bool log_max(Variable& x, Value bound, Cause cause);
  bool log_assignment(Variable& x, Value value, Cause cause);
  bool log_removal(Variable& x, Range gap, Cause cause);
  void log_consequences(const Variable& x, Range logged_bounds);
  bool log_conflict(Atom atom, Cause cause);

  bool explaining_ = false;
  std::uint64_t changes_ = 0;
  mutable std::uint64_t weight_of_runs_ = 0;
  Atom condition_ = Atom::constant(true);
  PropagatorId running_{};
  Trail trail_;
  Scheduler scheduler_;
  InferenceLog log_;
  Conflict conflict_;
  Stack<Removal> removals_;
  std::vector<Range> root_bounds_;  ///< By variable; they cover every level, perhaps loosely.
  std::deque<Holes> holes_;
  mutable Scratch scratch_;
  Parameters parameters_;
};

}  // namespace facet
