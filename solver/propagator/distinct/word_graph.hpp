#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <vector>

#include "solver/propagator/distinct/value_graph.hpp"
#include "solver/view/domain_word.hpp"

namespace facet {

__extension__ using DoubleWord = unsigned __int128;

/// A ValueGraph whose values all fit one `Word` of bits. A row is then read in one step, and
/// finding the Hall sets takes O(rows) of them.
template <class Word>
class WordGraph {
 public:
  using Index = ValueGraph::Index;
  static constexpr Index none = ValueGraph::none;
  static constexpr Value width = 8 * sizeof(Word);

  class ClaimedValues {
   public:
    ClaimedValues(const WordGraph& graph, Word rest) : graph_(&graph), rest_(rest) {}

    bool done() const { return rest_ == 0; }
    Value value() const { return graph_->origin_ + lowest(rest_); }
    ValueGraph::Claim claim() const {
      const Index owner = graph_->owners_[lowest(rest_)];
      return {value(), owner, graph_->owners_[lowest(graph_->rows_[owner].component)]};
    }
    void next() { rest_ &= rest_ - 1; }

   private:
    const WordGraph* graph_;
    Word rest_;
  };

  // The members mean what those of ValueGraph do.

  void reset(Range hull) {
    origin_ = hull.min;
    rows_.clear();
    matched_ = 0;
  }
  static bool needs_row(const IntView auto& /*x*/, Value /*open*/) { return true; }
  Index add_row(const IntView auto& x, Value hint) {
    const auto row = static_cast<Index>(rows_.size());
    const Word values = domain_word<Word>(x, origin_);
    rows_.push_back({values, 0, none});
    const auto column = static_cast<Index>(hint - origin_);
    if (origin_ <= hint && hint - origin_ < width && (bit(column) & values & ~matched_) != 0) {
      matched_ |= bit(column);
      owners_[column] = row;
      rows_.back().match = column;
    }
    return row;
  }

  Index match();
  Value match_of(Index row) const { return origin_ + rows_[row].match; }

  bool find_claims();
  ClaimedValues claimed_from(Index row, const IntView auto& x) const {
    return {*this, claimed_ & (row == none ? domain_word<Word>(x, origin_)
                                           : rows_[row].values & ~rows_[row].component)};
  }
  const ValueGraph::HallSet& hall_set_of(Index row);

 private:
  struct Row {
    Word values;
    Word component;  ///< The values matched within it, if they are claimed.
    Index match;
  };

  static Word bit(Index column) { return Word{1} << column; }
  static Index lowest(Word word) {
    const auto low = static_cast<std::uint64_t>(word);
    if constexpr (width > 64) {
      if (low == 0) return 64 + std::countr_zero(static_cast<std::uint64_t>(word >> 64));
    }
    return std::countr_zero(low);
  }
  Word values_behind(Index column) const { return rows_[owners_[column]].values; }
  bool augment(Index start);
  void find_components();

  Value origin_ = 0;
  std::vector<Row> rows_;
  Word matched_ = 0;
  Word claimed_ = 0;
  std::array<Index, width> owners_{};  ///< By matched column.
  ValueGraph::HallSet hall_set_;
};

extern template class WordGraph<std::uint64_t>;
extern template class WordGraph<DoubleWord>;

}  // namespace facet
