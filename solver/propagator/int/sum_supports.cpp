#include "solver/propagator/int/sum_supports.hpp"

#include <algorithm>

namespace facet {

void SumSupports::find(Value total) {
  supports_.assign(values_.size(), Support::none);
  order_ = terms_;
  std::sort(order_.begin(), order_.end(),
            [](const Slice& a, const Slice& b) { return a.end - a.begin < b.end - b.begin; });
  Range later_sum{0, 0};
  for (std::size_t i = order_.size(); i-- > 0;) {
    Slice& term = order_[i];
    term.later_sum = later_sum;
    later_sum = {later_sum.min + values_[term.begin], later_sum.max + values_[term.end - 1]};
  }
  index_last();
  extend(0, total);
}

void SumSupports::index_last() {
  constexpr Value widest_index = Value{1} << 20;
  const Slice& last = order_.back();
  const Value least = values_[last.begin];
  const Value width = values_[last.end - 1] - least;
  has_places_ = width < widest_index;
  if (!has_places_) return;
  if (places_.size() <= static_cast<std::size_t>(width)) places_.resize(width + 1);
  for (std::size_t i = last.begin; i < last.end; ++i) places_[values_[i] - least] = i;
}

[[gnu::always_inline]] inline bool SumSupports::mark_in_last(Value value) {
  const Slice& last = order_.back();
  const Value* values = values_.data();
  const std::size_t place =
      has_places_ ? places_[value - values[last.begin]]
                  : std::lower_bound(values + last.begin, values + last.end, value) - values;
  if (place < last.begin || place >= last.end || values[place] != value) return false;
  supports_[place] = Support::found;
  return true;
}

// NOLINTNEXTLINE(misc-no-recursion): every term has two values, so the caller's limit bounds this.
bool SumSupports::extend(std::size_t depth, Value rest) {
  const Slice term = order_[depth];
  const bool precedes_last = depth + 2 == order_.size();
  bool is_reached = false;
  for (std::size_t i = term.begin; i < term.end; ++i) {
    const Value remaining = rest - values_[i];
    if (remaining < term.later_sum.min) break;
    if (remaining > term.later_sum.max) continue;
    if (precedes_last ? mark_in_last(remaining) : extend(depth + 1, remaining)) {
      supports_[i] = Support::found;
      is_reached = true;
    }
  }
  return is_reached;
}

std::span<const Value> SumSupports::extract_unsupported(std::size_t term) {
  const Slice slice = terms_[term];
  std::size_t end = slice.begin;
  for (std::size_t i = slice.begin; i < slice.end; ++i) {
    if (supports_[i] == Support::none) values_[end++] = values_[i];
  }
  return std::span(values_).subspan(slice.begin, end - slice.begin);
}

}  // namespace facet
