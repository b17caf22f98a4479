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
    if (rank < values_.size() && values_[rank] == value) return lits_[rank];
    const Lit lit = make();
    values_.insert(values_.begin() + static_cast<std::ptrdiff_t>(rank), value);
    lits_.insert(lits_.begin() + static_cast<std::ptrdiff_t>(rank), lit);
    if (ranks_.empty() || rank == 0 || rank + 1 == values_.size()) {
      index();
    } else {
      for (auto later = ranks_.begin() + (value - least_ + 1); later != ranks_.end(); ++later)
        ++*later;
    }
    return lit;
  }

  [[gnu::always_inline]] void for_each_within(Range values, auto&& visit) const {
    if (lits_.empty()) return;
    const Lit* const lits = lits_.data();
    std::size_t rank = rank_of(values.min);
    if (ranks_.empty()) {
      for (; rank < values_.size() && values_[rank] <= values.max; ++rank) visit(lits[rank]);
    } else {
      for (const std::size_t end = rank_of(values.max + 1); rank < end; ++rank) visit(lits[rank]);
    }
  }

  void erase_if(auto&& is_dropped) {
    std::size_t kept = 0;
    for (std::size_t rank = 0; rank < lits_.size(); ++rank) {
      if (is_dropped(lits_[rank])) continue;
      values_[kept] = values_[rank];
      lits_[kept++] = lits_[rank];
    }
    if (kept == lits_.size()) return;
    values_.resize(kept);
    lits_.resize(kept);
    index();
  }

 private:
  /// How many values are less. It has few branches, as they could not be predicted.
  [[gnu::always_inline]] std::size_t rank_of(Value value) const {
    if (!ranks_.empty()) return ranks_[std::min(std::max(value, least_), end_) - least_];
    if (values_.empty()) return 0;
    const Value* first = values_.data();
    for (auto length = values_.size(); length > 1; length -= length / 2)
      first += first[length / 2] < value ? length / 2 : 0;
    return first - values_.data() + (*first < value ? 1 : 0);
  }

  void index() {
    constexpr Value widest = 8192;
    constexpr Value ranks_per_value = 32;
    ranks_.clear();
    if (values_.empty()) return;
    least_ = values_.front();
    end_ = values_.back() + 1;
    if (Wide{end_} - least_ > std::min(widest, ranks_per_value * std::ssize(values_))) return;
    for (std::size_t rank = 0; rank < values_.size(); ++rank)
      ranks_.resize(values_[rank] - least_ + 1, static_cast<std::uint16_t>(rank));
    ranks_.push_back(static_cast<std::uint16_t>(values_.size()));
  }

  std::vector<Lit> lits_;
  std::vector<std::uint16_t> ranks_;  ///< Empty, or by value from `least_` to `end_`.
  Value least_ = 0;
  Value end_ = 0;
  std::vector<Value> values_;
};

}  // namespace facet
