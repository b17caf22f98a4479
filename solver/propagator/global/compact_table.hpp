#pragma once

#include <algorithm>
#include <bit>
#include <limits>
#include <memory>
#include <numeric>
#include <utility>
#include <vector>

#include "solver/propagator/global/table_index.hpp"

namespace facet {

/// xs is a row of a table. Domain consistent, O(values · words of live rows) a run. Each domain
/// must hold only values of its column. Source: Demeulenaere et al., "Compact-Table: Efficiently
/// Filtering Table Constraints with Reversible Sparse Bit-Sets".
template <IntView X>
class CompactTable {
 public:
  CompactTable(const std::vector<X>& xs, std::shared_ptr<const TableIndex> index)
      : index_(std::move(index)),
        open_(xs.size()),
        open_count_(xs.size()),
        rows_(all_rows()),
        places_(rows_.size()),
        place_count_(rows_.size()),
        mask_(rows_.size()) {
    std::iota(open_.begin(), open_.end(), 0);
    std::iota(places_.begin(), places_.end(), 0);
    for (std::size_t i = 0; i < xs.size(); ++i) {
      columns_.push_back(
          {xs[i], table().first_of(i), table().first_of(i + 1) - table().first_of(i)});
    }
    for (std::uint32_t id = 0; id < table().first_of(xs.size()); ++id) {
      entries_.push_back({table()[id].value, id});
    }
  }

  Cost cost() const {
    return columns_.size() <= 3 && rows_.size() == 1 ? Cost::ternary : Cost::linear;
  }
  void subscribe(Subscriptions& subscriptions) const {
    for (const Column& column : columns_) column.x.subscribe(subscriptions, Event::domain);
  }

  Status propagate(Context& context) {
    std::size_t changes = 0;
    const Column* changed = nullptr;
    for (const std::uint32_t i : std::span(open_).first(open_count_)) {
      Column& column = columns_[i];
      if (column.x.size() == static_cast<Value>(column.size)) continue;
      ++changes;
      changed = &column;
      update_rows(context, column);
      if (place_count_ == 0) return context.fail(Lazy{whole_table});
    }
    if (changes == 0) return Status::fixpoint;

    std::size_t open = open_count_;
    for (std::size_t i = open; i-- > 0;) {
      Column& column = columns_[open_[i]];
      // A column that changed alone has taken no row from the values that it kept.
      const bool is_supported = column.size == 1 || (changes == 1 && &column == changed);
      if (!is_supported && !prune(context, column)) return Status::failed;
      if (column.size == 1) std::swap(open_[i], open_[--open]);
    }
    if (open <= 1) return Status::entailed;
    change(context, open_count_, open);
    return Status::fixpoint;
  }

  /// Covers the rows of a support, or all rows, greedily with values that were gone.
  void explain(Reason& why, const Past& past, std::uint32_t id) const {
    std::vector<Word>& uncovered = mask_;
    if (id == whole_table) {
      fill_with_all_rows(uncovered);
    } else {
      std::fill(uncovered.begin(), uncovered.end(), 0);
      table()[id].for_each_word(places_,
                                [&](std::uint32_t place, Word word) { uncovered[place] = word; });
    }
    for (std::size_t first = 0; first < uncovered.size(); ++first) {
      while (uncovered[first] != 0) {
        const std::size_t row = first * TableIndex::word_size + std::countr_zero(uncovered[first]);
        const Support& cover = best_cover(past, row, uncovered);
        why.add(absence(cover));
        cover.for_each_word(places_,
                            [&](std::uint32_t place, Word word) { uncovered[place] &= ~word; });
      }
    }
  }

 private:
  using Word = TableIndex::Word;
  using Support = TableIndex::Support;
  static constexpr std::uint32_t whole_table = std::numeric_limits<std::uint32_t>::max();

  /// The first `size` of its entries are the values that the variable had when last seen.
  struct Column {
    X x;
    std::size_t first;
    std::size_t size;
  };
  struct Entry {
    Value value;
    std::uint32_t id;
    /// The word of the support that last had a live row.
    std::uint32_t residue_place = 0;
    Word residue = 0;
  };

  const TableIndex& table() const { return *index_; }
  std::span<const std::uint32_t> live_places() const { return {places_.data(), place_count_}; }
  Atom absence(const Support& support) const {
    return !columns_[support.column].x.equal_to(support.value);
  }

  static void change(Context& context, auto& state, auto value) {
    if (state == value) return;
    context.save(state);
    state = value;
  }

  void fill_with_all_rows(std::vector<Word>& words) const {
    words.assign(table().word_count(), ~Word{0});
    words.back() >>= words.size() * TableIndex::word_size - table().row_count();
  }
  std::vector<Word> all_rows() const {
    std::vector<Word> words;
    fill_with_all_rows(words);
    return words;
  }

  /// Drops the rows of the values that have gone, reading those or the rest, whichever are fewer.
  void update_rows(Context& context, Column& column) {
    const std::span<Entry> entries(entries_.data() + column.first, column.size);
    std::size_t size = column.size;
    for (std::size_t i = size; i-- > 0;) {
      if (!column.x.contains(entries[i].value)) std::swap(entries[i], entries[--size]);
    }
    change(context, column.size, size);

    const bool reads_kept = 2 * size <= entries.size();
    for (const std::uint32_t place : live_places()) mask_[place] = 0;
    for (const Entry& entry : reads_kept ? entries.first(size) : entries.subspan(size)) {
      table()[entry.id].for_each_word(
          live_places(), [&](std::uint32_t place, Word word) { mask_[place] |= word; });
    }
    std::size_t count = place_count_;
    for (std::size_t i = count; i-- > 0;) {
      const std::uint32_t place = places_[i];
      change(context, rows_[place], rows_[place] & (reads_kept ? mask_[place] : ~mask_[place]));
      if (rows_[place] == 0) std::swap(places_[i], places_[--count]);
    }
    change(context, place_count_, count);
  }

  bool has_live_row(Entry& entry) const {
    return (rows_[entry.residue_place] & entry.residue) != 0 ||
           table()[entry.id].any_word(live_places(), [&](std::uint32_t place, Word word) {
             if ((rows_[place] & word) == 0) return false;
             entry.residue_place = place;
             entry.residue = word;
             return true;
           });
  }

  bool prune(Context& context, Column& column) {
    Entry* const entries = entries_.data() + column.first;
    std::size_t size = column.size;
    for (std::size_t i = size; i-- > 0;) {
      if (has_live_row(entries[i])) continue;
      if (!column.x.remove(context, entries[i].value, Lazy{entries[i].id})) return false;
      std::swap(entries[i], entries[--size]);
    }
    change(context, column.size, size);
    return true;
  }

  /// Of the row's values that were gone, one that the root lacks, or else the one in most rows.
  const Support& best_cover(const Past& past, std::size_t row,
                            const std::vector<Word>& uncovered) const {
    std::uint32_t best = 0;
    int most_rows = 0;
    for (const std::uint32_t id : table().row(row)) {
      const Support& support = table()[id];
      if (!past.held(absence(support))) continue;
      if (past.root().held(absence(support))) return support;
      int rows = 0;
      support.for_each_word(places_, [&](std::uint32_t place, Word word) {
        rows += std::popcount(uncovered[place] & word);
      });
      if (rows > most_rows) best = id;
      most_rows = std::max(most_rows, rows);
    }
    return table()[best];
  }

  std::shared_ptr<const TableIndex> index_;
  std::vector<Column> columns_;
  std::vector<Entry> entries_;
  std::vector<std::uint32_t> open_;  ///< The columns, with the unfixed ones first.
  std::size_t open_count_;
  std::vector<Word> rows_;             ///< The live rows.
  std::vector<std::uint32_t> places_;  ///< In `rows_`, with the words that are not zero first.
  std::size_t place_count_;
  mutable std::vector<Word> mask_;
};

}  // namespace facet
