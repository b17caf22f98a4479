#include "solver/kernel/holes.hpp"

#include <algorithm>

#include "solver/iter/word_ranges.hpp"

namespace facet {

Holes::Holes(Range frame) : frame_(frame) { use_bits_if_compact(); }

Value Holes::count(Range bounds) const {
  if (uses_bits_) return bits_.count(bounds);
  Value total = bounds.size();
  for (auto i = first_gap_reaching(bounds.min); i < gaps_.size() && gaps_[i].min < bounds.max;
       ++i) {
    total -= gaps_[i].size();
  }
  return total;
}

void Holes::note(Range values, std::uint32_t number) {
  if (!keeps_notes()) return;
  if (notes_.empty()) notes_.resize(frame_.size());
  std::fill_n(notes_.begin() + (values.min - frame_.min), values.size(), number);
}

std::size_t Holes::first_gap_reaching(Value value) const {
  // Iterators walk upward, so the answer is mostly the last one or the next.
  const std::size_t size = gaps_.size();
  std::size_t i = std::min(last_found_, size);
  if (i < size && gaps_[i].max < value) ++i;
  if ((i < size && gaps_[i].max < value) || (i > 0 && gaps_[i - 1].max >= value)) {
    i = std::ranges::lower_bound(gaps_, value, {}, &Range::max) - gaps_.begin();
  }
  return last_found_ = i;
}

const Range* Holes::gap_around(Value value) const {
  const std::size_t i = first_gap_reaching(value);
  return i < gaps_.size() && gaps_[i].min <= value ? &gaps_[i] : nullptr;
}

Range Holes::run_between_gaps(Value value) const {
  const std::size_t i = first_gap_reaching(value);
  return {i > 0 ? gaps_[i - 1].max + 1 : frame_.min,
          i < gaps_.size() ? gaps_[i].min - 1 : frame_.max};
}

std::uint64_t Holes::word_between_gaps(Value first) const {
  std::uint64_t absent = 0;
  for (auto i = first_gap_reaching(first); i < gaps_.size() && gaps_[i].min < first + 64; ++i) {
    absent |=
        WordRanges(overlap({gaps_[i].min - first, gaps_[i].max - first}, WordRanges::frame)).bits();
  }
  return ~absent;
}

void Holes::insert_gap(Range range) {
  const auto after = gaps_.begin() + static_cast<std::ptrdiff_t>(first_gap_reaching(range.min));
  const bool joins_before = after != gaps_.begin() && after[-1].max + 1 == range.min;
  const bool joins_after = after != gaps_.end() && after->min - 1 == range.max;
  if (joins_before && joins_after) {
    after[-1].max = after->max;
    gaps_.erase(after);
  } else if (joins_before) {
    after[-1].max = range.max;
  } else if (joins_after) {
    after->min = range.min;
  } else {
    gaps_.insert(after, range);
    use_bits_if_compact();
  }
}

void Holes::erase_gap(Range range) {
  const auto gap = gaps_.begin() + static_cast<std::ptrdiff_t>(first_gap_reaching(range.min));
  const Range below{gap->min, range.min - 1};
  const Range above{range.max + 1, gap->max};
  if (below.empty() && above.empty()) {
    gaps_.erase(gap);
  } else {
    *gap = above.empty() ? below : above;
    if (!below.empty() && !above.empty()) gaps_.insert(gap, below);
  }
}

void Holes::use_bits_if_compact() {
  constexpr Value bits_to_start_with = 1024;
  constexpr Value bits_per_gap = 512;
  if (frame_.size() > bits_to_start_with + bits_per_gap * static_cast<Value>(gaps_.size())) return;
  uses_bits_ = true;
  bits_.reset(frame_);
  bits_.insert(frame_);
  for (const Range gap : gaps_) bits_.erase(gap);
  gaps_ = std::vector<Range>();
}

}  // namespace facet
