#include "solver/propagator/set/distinct.hpp"

#include <algorithm>
#include <utility>

#include "solver/iter/values.hpp"

namespace facet {
namespace {

/// Distinct sets. The bounds and sizes of one leave it so many values, and it loses those on one
/// side of an element once as many other sets must take them. It does all that ≠ on each pair
/// does, and takes O(n) for each distinct domain around a set that has changed.
class DistinctSets {
 public:
  explicit DistinctSets(std::vector<SetVar> sets)
      : sets_(std::move(sets)), digests_(sets_.size()) {}

  static constexpr Cost cost() { return Cost::heavy; }
  void subscribe(Subscriptions& subscriptions) const {
    for (const SetVar& s : sets_) {
      s.subscribe(subscriptions, Event::bounds);
      s.cardinality().subscribe(subscriptions, Event::bounds);
    }
  }

  Status propagate(Context& context) {
    changed_.clear();
    for (std::size_t i = 0; i < sets_.size(); ++i) {
      const SetVar& s = sets_[i];
      const Value open = s.upper_size() - s.lower_size();
      if (open == digests_[i].open && sizes_of(s) == digests_[i].sizes) continue;
      context.save(digests_[i]);
      digests_[i] = {open, sizes_of(s), folded(s.lower()), folded(s.upper()), room_in(s)};
      changed_.push_back(i);
    }
    checked_.clear();
    const std::uint64_t changes = context.change_count();
    for (std::size_t i = 0; i < sets_.size(); ++i) {
      const auto may_crowd = [&](std::size_t j) { return may_lie_within(j, i); };
      if (digests_[i].room.least() >= std::ssize(sets_) ||
          std::ranges::none_of(changed_, may_crowd))
        continue;
      // Sets with the same domain fare alike.
      const auto is_alike = [&](std::size_t j) {
        return digests_[j] == digests_[i] && lies_within(sets_[j], sets_[i]);
      };
      if (context.change_count() == changes && std::ranges::any_of(checked_, is_alike)) continue;
      if (!make_room(context, i)) return Status::failed;
      if (digests_[i].open > 0) checked_.push_back(i);
    }
    return Status::unfinished;
  }

 private:
  /// How many values a set has with a given undecided element, and how many without.
  struct Room {
    Value with = 0, without = 0;

    Value least() const { return std::min(with, without); }
    friend bool operator==(Room, Room) = default;
  };

  /// A set when it was last seen. Each bound has a bit for each element, modulo 64.
  struct Digest {
    Value open = -1;
    Range sizes = {};
    std::uint64_t lower = 0, upper = 0;
    Room room = {};

    friend bool operator==(const Digest&, const Digest&) = default;
  };

  static Range sizes_of(const SetVar& s) { return s.cardinality().variable().bounds(); }

  static std::uint64_t folded(RangeIterator auto ranges) {
    std::uint64_t bits = 0;
    for (; !ranges.done(); ranges.next()) {
      for (Value v = ranges.min(); v <= std::min(ranges.max(), ranges.min() + 63); ++v)
        bits |= std::uint64_t{1} << (v & 63);
    }
    return bits;
  }

  /// Sums of binomial coefficients. With many undecided elements there is room for all.
  static Room room_in(const SetVar& s) {
    constexpr Value most_open = 60;
    const Value others = s.upper_size() - s.lower_size() - 1;
    if (others < 0) return {0, 1};
    if (others > most_open) return {largest_value, largest_value};
    Room room;
    Wide ways = 1;
    for (Value k = 0, size = s.lower_size(); k <= others;
         ways = ways * (others - k) / (k + 1), ++k, ++size) {
      if (sizes_of(s).contains(size)) room.without += static_cast<Value>(ways);
      if (sizes_of(s).contains(size + 1)) room.with += static_cast<Value>(ways);
    }
    return room;
  }

  bool may_lie_within(std::size_t j, std::size_t i) const {
    const Digest& inner = digests_[j];
    const Digest& outer = digests_[i];
    return ((outer.lower & ~inner.lower) | (inner.upper & ~outer.upper)) == 0 &&
           outer.sizes.min <= inner.sizes.min && inner.sizes.max <= outer.sizes.max;
  }

  static bool lies_within(const SetVar& t, const SetVar& s) {
    return overlap(sizes_of(t), sizes_of(s)) == sizes_of(t) && is_subset(s.lower(), t.lower()) &&
           is_subset(t.upper(), s.upper());
  }

  bool make_room(Context& context, std::size_t i) {
    const SetVar& s = sets_[i];
    const Room room = room_in(s);
    rivals_.clear();
    for (std::size_t j = 0; j < sets_.size(); ++j) {
      if (j != i && may_lie_within(j, i)) rivals_.push_back(&sets_[j]);
    }
    if (std::ssize(rivals_) < room.least()) return true;
    std::erase_if(rivals_, [&](const SetVar* t) { return !lies_within(*t, s); });
    if (std::ssize(rivals_) >= room.with + room.without) {
      return context.check(
          false, [&](Reason& why) { explain_crowd(why, s, [](const SetVar&) { return true; }); });
    }
    for (RangesToValues elements(undecided(s)); !elements.done(); elements.next()) {
      const Value v = elements.value();
      for (const bool is_in : {true, false}) {
        const auto is_there = [&](const SetVar& t) { return is_in ? t.has(v) : !t.may_have(v); };
        const auto count =
            std::ranges::count_if(rivals_, [&](const SetVar* t) { return is_there(*t); });
        if (count < (is_in ? room.with : room.without)) continue;
        const auto because = [&](Reason& why, Range /*gap*/) {
          explain_crowd(why, s, is_there);
          for (const SetVar* t : rivals_) {
            if (is_there(*t)) why.add(is_in ? t->member(v) : t->non_member(v));
          }
        };
        return is_in ? s.exclude(context, only(v), because) : s.include(context, only(v), because);
      }
    }
    return true;
  }

  /// That s and those of its rivals that count lie within the domain of s.
  void explain_crowd(Reason& why, const SetVar& s, auto&& counts) const {
    const auto explain_within = [&](const SetVar& t) {
      explain_all_in(why, t, s.lower());
      explain_all_out(why, t, Complement(s.upper(), t.frame()));
      if (sizes_of(s).min > s.lower_size()) why.add(t.cardinality().at_least(sizes_of(s).min));
      if (sizes_of(s).max < s.upper_size()) why.add(t.cardinality().at_most(sizes_of(s).max));
    };
    explain_within(s);
    for (const SetVar* t : rivals_) {
      if (counts(*t)) explain_within(*t);
    }
  }

  std::vector<SetVar> sets_;
  std::vector<Digest> digests_;  ///< Trailed.
  std::vector<std::size_t> changed_, checked_;
  std::vector<const SetVar*> rivals_;
};

}  // namespace

void post_distinct_sets(Poster poster, std::vector<SetVar> sets) {
  poster.require_plain();
  poster.store().post(DistinctSets(std::move(sets)));
}

}  // namespace facet
