#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

#include "solver/iter/range.hpp"
#include "solver/kernel/atom.hpp"
#include "solver/kernel/holes.hpp"

namespace facet {

/// What a propagator waits for. A variable keeps its subscribers in this order, so that a change
/// of one bound wakes a contiguous run of them. The last is any change, for a propagator that asks
/// which of its operands changed.
enum class Event : std::uint8_t { fixed, min, bounds, domain, max, tagged };
inline constexpr std::size_t event_count = 6;

/// The event of x that is `event` of -x.
constexpr Event mirrored(Event event) {
  return event == Event::min ? Event::max : event == Event::max ? Event::min : event;
}

/// What a kernel variable stands for.
enum class Role : std::uint8_t {
  integer,
  boolean,     ///< Over 0..1.
  possible,    ///< The first half of a set variable; see set_halves.hpp.
  excludable,  ///< The second half, which has the next id.
  floating,  ///< The bounds are ordinals of doubles, past ±largest_value. Only bound atoms apply.
};

/// A domain of integers, from which variables of every type are made. It is never empty: an update
/// that would empty it fails instead. Only a Context changes it.
struct alignas(64) Variable {
  Value min = 0;
  Value max = 0;
  Holes* holes = nullptr;  ///< Null until the first hole is made.
  VariableId id{};
  std::uint32_t saved_level = 0;  ///< The last level at which the bounds were trailed.
  /// Where each event's subscribers start in the scheduler's array, and where the last ones end.
  std::array<std::uint32_t, event_count + 1> subscribers{};
  Role role = Role::integer;
  bool is_watched = false;  ///< Whether the clause engine hears of its removals.

  /// Whether some clause or branching reads more than its bounds. Until told, the store assumes so.
  bool is_read_whole = true;

  /// Whether a hole could matter to anything but the one propagator that asks.
  bool has_other_domain_readers() const {
    return is_read_whole || subscriber_count(Event::domain) + subscriber_count(Event::tagged) > 1;
  }
  std::uint32_t subscriber_count(Event event) const {
    const auto run = static_cast<std::size_t>(event);
    return subscribers[run + 1] - subscribers[run];
  }
  bool is_boolean() const { return role == Role::boolean; }
  bool is_set_half() const { return role == Role::possible || role == Role::excludable; }
  /// The other half of a set variable.
  VariableId twin() const {
    return VariableId{role == Role::possible ? index_of(id) + 1 : index_of(id) - 1};
  }

  bool fixed() const { return min == max; }
  Range bounds() const { return {min, max}; }
  [[gnu::always_inline]] bool contains(Value value) const {
    return min <= value && value <= max && (holes == nullptr || holes->contains(value));
  }
  Value size() const { return holes == nullptr ? max - min + 1 : holes->count(bounds()); }

  bool satisfies(Relation relation, Value value) const {
    switch (relation) {
      case Relation::at_least:
        return min >= value;
      case Relation::at_most:
        return max <= value;
      case Relation::equal:
        return min == value && max == value;
      case Relation::not_equal:
        break;
    }
    return !contains(value);
  }
};
static_assert(sizeof(Variable) == 64, "one cache line");

/// The domain of a variable.
class DomainRanges : public CurrentRange {
 public:
  explicit DomainRanges(const Variable& x) : holes_(x.holes), last_(x.max) { enter(x.min); }
  /// Without the values below `least`.
  DomainRanges(const Variable& x, Value least) : holes_(x.holes), last_(x.max) {
    if (least > last_) {
      finish();
    } else {
      enter(least <= x.min ? x.min : holes_ == nullptr ? least : holes_->next_present(least));
    }
  }

  void next() { max() == last_ ? finish() : enter(holes_->next_present(max() + 1)); }

 private:
  [[gnu::always_inline]] void enter(Value value) {
    current_ = {value, holes_ == nullptr ? last_ : std::min(last_, holes_->end_of_run(value))};
  }

  const Holes* holes_;
  Value last_;
};

/// The domain of -x, read downward from x without a cache.
class MirroredDomainRanges : public CurrentRange {
 public:
  explicit MirroredDomainRanges(const Variable& x) : holes_(x.holes), last_(x.min) { enter(x.max); }

  void next() { -max() == last_ ? finish() : enter(holes_->previous_present(-max() - 1)); }

 private:
  void enter(Value value) {
    current_ = {-value, holes_ == nullptr ? -last_ : -std::max(last_, holes_->start_of_run(value))};
  }

  const Holes* holes_;
  Value last_;
};

}  // namespace facet
