#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "solver/learn/lit.hpp"
#include "solver/support/range.hpp"

namespace facet {

/// The literals of one variable and relation, in the order of their values. While those are dense,
/// a table of ranks replaces the binary search.
class LitsByValue {
 public:
  /// The literal at `value`, which `make` gives if there is none.
  Lit find_or_add(Value value, auto&& make) {
    const std::size_t rank = rank_of(value);
    if (rank < entries_.size() && entries_[rank].value == value) return entries_[rank].lit;
    const Lit lit = make();
    entries_.insert(entries_.begin() + static_cast<std::ptrdiff_t>(rank), {value, lit});
    if (ranks_.empty() || rank == 0 || rank + 1 == entries_.size()) {
      index();
    } else {
      for (auto later = ranks_.begin() + (value - least_ + 1); later != ranks_.end(); ++later)
        ++*later;
    }
    return lit;
  }

  [[gnu::always_inline]] void for_each_within(Range values, auto&& visit) const {
    const Entry* const end = entries_.data() + entries_.size();
    for (const Entry* entry = entries_.data() + rank_of(values.min);
         entry != end && entry->value <= values.max; ++entry) {
      visit(entry->lit);
    }
  }

  void erase_if(auto&& is_dropped) {
    if (std::erase_if(entries_, [&](const Entry& entry) { return is_dropped(entry.lit); }) > 0)
      index();
  }

 private:
  struct Entry {
    Value value;
    Lit lit;
  };

  /// How many values are less. It has few branches, as they could not be predicted.
  [[gnu::always_inline]] std::size_t rank_of(Value value) const {
    if (!ranks_.empty()) return ranks_[std::clamp(value, least_, end_) - least_];
    if (entries_.empty()) return 0;
    const Entry* first = entries_.data();
    for (auto length = entries_.size(); length > 1; length -= length / 2)
      first += first[length / 2].value < value ? length / 2 : 0;
    return first - entries_.data() + (first->value < value ? 1 : 0);
  }

  void index() {
    constexpr Value widest = 8192;
    constexpr Value ranks_per_entry = 32;
    ranks_.clear();
    if (entries_.size() < 2) return;
    least_ = entries_.front().value;
    end_ = entries_.back().value + 1;
    if (Wide{end_} - least_ > std::min(widest, ranks_per_entry * std::ssize(entries_))) return;
    for (std::size_t rank = 0; rank < entries_.size(); ++rank)
      ranks_.resize(entries_[rank].value - least_ + 1, static_cast<std::uint16_t>(rank));
    ranks_.push_back(static_cast<std::uint16_t>(entries_.size()));
  }

  std::vector<Entry> entries_;
  std::vector<std::uint16_t> ranks_;  ///< Empty, or by value from `least_` to `end_`.
  Value least_ = 0;
  Value end_ = 0;
};

}  // namespace facet
