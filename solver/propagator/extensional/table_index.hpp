#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "solver/view/constant.hpp"

namespace facet {

/// The rows of a table by column and value. All constraints on one table share it.
class TableIndex {
 public:
  using Word = std::uint64_t;
  static constexpr std::size_t word_size = 64;

  /// The rows that have `value` in `column`, as a bitset. If that is mostly zero it holds only the
  /// other words, so that the index never outgrows a multiple of the table.
  struct Support {
    Value value;
    std::uint32_t column;
    std::vector<Word> words;
    std::vector<std::uint32_t> places;  ///< Of `words` in the bitset; empty if all are there.

    bool is_dense() const { return places.empty(); }
    /// Calls `test(place, word)` until it is true. It may skip the places that are not `wanted`.
    bool any_word(std::span<const std::uint32_t> wanted, auto&& test) const {
      if (is_dense()) {
        for (const std::uint32_t place : wanted) {
          if (test(place, words[place])) return true;
        }
      }
      for (std::size_t i = 0; i < places.size(); ++i) {
        if (test(places[i], words[i])) return true;
      }
      return false;
    }
    void for_each_word(std::span<const std::uint32_t> wanted, auto&& visit) const {
      any_word(wanted, [&](std::uint32_t place, Word word) {
        visit(place, word);
        return false;
      });
    }
  };

  /// `cells` holds one or more whole rows.
  TableIndex(std::span<const ConstView> cells, std::size_t arity);

  std::size_t row_count() const { return cells_.size() / arity(); }
  std::size_t word_count() const { return (row_count() + word_size - 1) / word_size; }
  std::size_t arity() const { return starts_.size() - 1; }

  /// Supports are numbered by column, and then by value.
  const Support& operator[](std::uint32_t id) const { return supports_[id]; }
  /// The supports of a column end where those of the next start.
  std::uint32_t first_of(std::size_t column) const { return starts_[column]; }
  /// The support of each cell.
  std::span<const std::uint32_t> row(std::size_t number) const {
    return std::span(cells_).subspan(number * arity(), arity());
  }

 private:
  std::vector<Support> supports_;
  std::vector<std::uint32_t> starts_;
  std::vector<std::uint32_t> cells_;
};

}  // namespace facet
