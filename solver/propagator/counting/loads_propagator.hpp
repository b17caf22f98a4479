#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>
#include <vector>

#include "solver/view/collections.hpp"
#include "solver/view/offset.hpp"

namespace facet {

/// loads[j] = Σ weights[i] over the i with xs[i] = values[j], for positive weights. No load
/// may be far outside 0..Σ weights. As strong as one sum for each bin j. A run visits the items
/// that have changed, and their bins.
///
/// A bin has two sides: the items that are in it and those that are out. Each side has so much
/// room, the load or the rest of the weight, and one rule serves both.
template <IntView X>
class Loads {
 public:
  Loads(const std::vector<X>& xs, const std::vector<Value>& weights,
        const std::vector<Value>& values, const std::vector<X>& loads) {
    for (std::size_t i = 0; i < xs.size(); ++i) items_.push_back({xs[i], weights[i]});
    std::ranges::stable_sort(items_, std::greater(), &Item::weight);
    for (std::size_t j = 0; j < values.size(); ++j) bins_.push_back({loads[j], values[j]});
    std::ranges::stable_sort(bins_, std::less(), &Bin::value);
    for (std::uint32_t i = 0; i < items_.size(); ++i) introduce(i);
    for (Bin& bin : bins_) {
      for (Side& side : bin.sides) side.items.resize(bin.candidates.size());
    }
  }

  static constexpr Cost cost() { return Cost::linear; }
  void subscribe(Subscriptions& subscriptions) const {
    for (std::size_t i = 0; i < items_.size(); ++i)
      subscriptions.add_tagged(items_[i].x, tag_of(i, item_tags));
    for (std::size_t j = 0; j < bins_.size(); ++j)
      subscriptions.add_tagged(bins_[j].load, tag_of_bin(j));
  }

  Status propagate(Context& context) {
    Tags changes = context.take_changes();
    all_tagged(changes % (Tags{1} << item_tags), item_tags, items_.size(), [&](std::uint32_t i) {
      changes |= catch_up(context, i);
      return true;
    });
    bool has_pruned = false;
    const bool consistent =
        all_tagged(changes >> item_tags, bin_tags, bins_.size(), [&](std::uint32_t j) {
          return make_room<true>(context, j) && make_room<false>(context, j) &&
                 place_heavy_items(context, j, has_pruned);
        });
    if (!consistent) return Status::failed;
    return has_pruned ? Status::unfinished : Status::fixpoint;
  }

  void explain(Reason& why, const Past& past, std::uint32_t payload) const {
    const Note& note = notes_[payload];
    note.is_in ? explain_side<true>(why, past, note) : explain_side<false>(why, past, note);
  }

 private:
  struct Item {
    X x;
    Value weight;
    std::vector<std::uint32_t> bins = {};  ///< Those that were left when it was last seen go first.
    struct {
      Value size = 0;
      std::size_t bin_count = 0;
    } seen = {};
  };

  struct Tally {
    Value weight = 0;
    std::size_t count = 0;
  };
  struct Side {
    Tally tally;
    std::vector<std::uint32_t> items;  ///< In the order in which they came.
  };
  struct Bin {
    X load;
    Value value;
    Value total = 0;                             ///< The weight of the candidates.
    std::vector<std::uint32_t> candidates = {};  ///< Heaviest first.
    std::size_t settled = 0;                     ///< So many candidates are known to be in or out.
    std::array<Side, 2> sides = {};              ///< Out, then in.
  };

  /// An inference from one side of a bin, kept until its reason is asked for.
  struct Note {
    std::uint32_t bin;
    bool is_in;
    Tally tally;
    Value room;
    Value extra;  ///< The weight that was turned away, or `room_grew`.
  };
  static constexpr Value room_grew = -1;
  static constexpr std::uint32_t item_tags = 40;
  static constexpr std::uint32_t bin_tags = 24;

  static Tags tag_of_bin(std::size_t j) { return tag_of(j, bin_tags) << item_tags; }

  void introduce(std::uint32_t i) {
    Item& item = items_[i];
    for (auto ranges = item.x.ranges(); !ranges.done(); ranges.next()) {
      for (auto bin = std::ranges::lower_bound(bins_, ranges.min(), std::less(), &Bin::value);
           bin != bins_.end() && bin->value <= ranges.max(); ++bin) {
        item.bins.push_back(static_cast<std::uint32_t>(bin - bins_.begin()));
        bin->candidates.push_back(i);
        bin->total += item.weight;
      }
    }
    item.seen.bin_count = item.bins.size();
  }

  template <bool IsIn>
  static auto room(const Bin& bin) {
    if constexpr (IsIn) {
      return bin.load;
    } else {
      return offset(minus(bin.load), bin.total);
    }
  }
  template <bool IsIn>
  static Value free_room(const Bin& bin) {
    return room<IsIn>(bin).max() - bin.sides[IsIn].tally.weight;
  }

  /// Enters in the bins what an item has lost since the last run, and returns their tags.
  Tags catch_up(Context& context, std::uint32_t i) {
    Item& item = items_[i];
    if (item.seen.bin_count == 0) return 0;
    const Value size = item.x.size();
    if (size == item.seen.size) return 0;
    Tags touched = 0;
    std::size_t count = item.seen.bin_count;
    for (std::size_t place = count; place-- > 0;) {
      Bin& bin = bins_[item.bins[place]];
      const bool is_possible = item.x.contains(bin.value);
      if (is_possible && size > 1) continue;
      Side& side = bin.sides[is_possible ? 1 : 0];
      context.save(side.tally);
      side.tally.weight += item.weight;
      side.items[side.tally.count++] = i;
      touched |= tag_of_bin(item.bins[place]);
      std::swap(item.bins[place], item.bins[--count]);
    }
    context.save(item.seen);
    item.seen = {size, count};
    return touched;
  }

  template <bool IsIn>
  bool make_room(Context& context, std::uint32_t j) {
    const auto space = room<IsIn>(bins_[j]);
    const Value weight = bins_[j].sides[IsIn].tally.weight;
    if (weight <= space.min()) return true;
    if (weight > space.max()) return context.check(false, note<IsIn>(context, j, 0));
    return space.raise_min(context, weight, note<IsIn>(context, j, room_grew));
  }

  /// An item that is too heavy for one side goes to the other.
  bool place_heavy_items(Context& context, std::uint32_t j, bool& has_pruned) {
    Bin& bin = bins_[j];
    const Value free_inside = free_room<true>(bin);
    const Value free = std::min(free_inside, free_room<false>(bin));
    std::size_t next = bin.settled;
    for (; next < bin.candidates.size(); ++next) {
      const Item& item = items_[bin.candidates[next]];
      if (item.weight <= free) break;
      if (item.x.fixed() || !item.x.contains(bin.value)) continue;
      has_pruned = true;
      const bool consistent =
          item.weight > free_inside
              ? item.x.remove(context, bin.value, note<true>(context, j, item.weight))
              : item.x.assign(context, bin.value, note<false>(context, j, item.weight));
      if (!consistent) return false;
    }
    if (next == bin.settled) return true;
    context.save(bin.settled);
    bin.settled = next;
    return true;
  }

  template <bool IsIn>
  Lazy note(Context& context, std::uint32_t j, Value extra) {
    if (!context.explaining()) return {};
    notes_.resize(note_count_);
    notes_.push_back({j, IsIn, bins_[j].sides[IsIn].tally, room<IsIn>(bins_[j]).max(), extra});
    context.save(note_count_);
    return {static_cast<std::uint32_t>(note_count_++)};
  }

  /// The excess weight is spent on leaving out the latest items, and then on a weaker limit.
  template <bool IsIn>
  void explain_side(Reason& why, const Past& past, const Note& note) const {
    const Bin& bin = bins_[note.bin];
    const bool grew = note.extra == room_grew;
    Value excess =
        note.tally.weight - 1 - (grew ? room<IsIn>(bin).max(past) : note.room - note.extra);
    for (std::size_t place = note.tally.count; place-- > 0;) {
      const Item& item = items_[bin.sides[IsIn].items[place]];
      if (item.weight <= excess) {
        excess -= item.weight;
      } else {
        why.add(IsIn ? item.x.equal_to(bin.value) : !item.x.equal_to(bin.value));
      }
    }
    if (!grew) why.add(room<IsIn>(bin).at_most(note.room + excess));
  }

  std::vector<Item> items_;
  std::vector<Bin> bins_;
  std::vector<Note> notes_;
  std::size_t note_count_ = 0;
};

}  // namespace facet
