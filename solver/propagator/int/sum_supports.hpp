#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "solver/iter/range.hpp"
#include "solver/iter/values.hpp"

namespace facet {

/// Finds which values of each term take part in some way of reaching a total. It tries every
/// combination of all terms but the largest, within the bounds of the rest, and looks that one up.
class SumSupports {
 public:
  void reset() {
    values_.clear();
    terms_.clear();
  }

  template <RangeIterator I>
  [[gnu::flatten]] void add_term(I ranges) {
    const std::size_t begin = values_.size();
    for_each_value(ranges, [&](Value value) { values_.push_back(value); });
    terms_.push_back({begin, values_.size(), {}});
  }

  /// Needs two terms or more.
  void find(Value total);

  /// Ascending. Call it once for each term.
  std::span<const Value> extract_unsupported(std::size_t term);

 private:
  struct Slice {
    std::size_t begin;
    std::size_t end;
    Range later_sum;  ///< The bounds on the terms after this one in `order_`.
  };
  enum class Support : std::uint8_t { none, found };

  bool extend(std::size_t depth, Value rest);
  bool mark_in_last(Value value);
  void index_last();

  std::vector<Value> values_;
  std::vector<Support> supports_;
  std::vector<Slice> terms_;
  std::vector<Slice> order_;
  /// Where in `values_` each value of the last term is, by offset from its least; unused
  /// unless `has_places_`. Entries for absent values are stale.
  std::vector<std::uint32_t> places_;
  bool has_places_ = false;
};

}  // namespace facet
