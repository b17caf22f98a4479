#pragma once

#include <algorithm>
#include <bit>
#include <limits>
#include <memory>
#include <numeric>
#include <utility>
#include <vector>

#include "solver/propagator/extensional/table_index.hpp"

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
    context.change(open_count_, open);
    return Status::fixpoint;
  }

  /// Rules out the rows of a support, or all rows, greedily: each step takes one that is left, and
  /// the premise against it that seems to rule out most.
  void explain(Reason& why, const Past& past, std::uint32_t id) const {
    unexplained_.clear();
    if (id == whole_table) {
      fill_with_all_rows(mask_);
      unexplained_ = places_;
    } else {
      std::fill(mask_.begin(), mask_.end(), 0);
      table()[id].for_each_word(places_, [&](std::uint32_t place, Word word) {
        mask_[place] = word;
        if (word != 0) unexplained_.push_back(place);
      });
    }
    while (!unexplained_.empty()) {
      const std::size_t first = unexplained_.front();
      const Premise premise =
          best_premise(past, first * TableIndex::word_size + std::countr_zero(mask_[first]));
      why.add(premise.is_equal ? equality(premise.id) : !equality(premise.id));
      table()[premise.id].for_each_word(unexplained_, [&](std::uint32_t place, Word word) {
        mask_[place] &= premise.is_equal ? word : ~word;
      });
      std::erase_if(unexplained_, [&](std::uint32_t place) { return mask_[place] == 0; });
    }
  }

 private:
  using Word = TableIndex::Word;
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

  /// That a column had, or lacked, the value of a support.
  struct Premise {
    std::uint32_t id;
    bool is_equal;
  };

  const TableIndex& table() const { return *index_; }
  std::span<const std::uint32_t> live_places() const { return {places_.data(), place_count_}; }
  Atom equality(std::uint32_t id) const {
    return columns_[table()[id].column].x.equal_to(table()[id].value);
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
    context.change(column.size, size);

    const bool reads_kept = 2 * size <= entries.size();
    const Word* const mask = union_of(reads_kept ? entries.first(size) : entries.subspan(size));
    const Word flip = reads_kept ? 0 : ~Word{0};
    std::size_t count = place_count_;
    for (std::size_t i = count; i-- > 0;) {
      const std::uint32_t place = places_[i];
      const Word kept = rows_[place] & (mask[place] ^ flip);
      context.change(rows_[place], kept);
      // Swaps with itself if rows are left, as a branch here would be hard to predict.
      count -= kept == 0 ? 1 : 0;
      std::swap(places_[i], places_[kept == 0 ? count : i]);
    }
    context.change(place_count_, count);
  }

  /// The rows of some values, as a bitset that is right in the live places.
  const Word* union_of(std::span<const Entry> entries) {
    if (entries.size() == 1 && table()[entries[0].id].is_dense()) {
      return table()[entries[0].id].words.data();
    }
    const std::span<const std::uint32_t> live = live_places();
    for (const std::uint32_t place : live) mask_[place] = 0;
    for (const Entry& entry : entries) {
      table()[entry.id].for_each_word(
          live, [&](std::uint32_t place, Word word) { mask_[place] |= word; });
    }
    return mask_.data();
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
    context.change(column.size, size);
    return true;
  }

  /// The places on which premises are compared. A few rank them about as well as all.
  std::span<const std::uint32_t> sample() const {
    constexpr std::size_t sample_size = 4;
    return std::span(unexplained_).first(std::min(sample_size, unexplained_.size()));
  }
  int rows_left_in(std::uint32_t id) const {
    int rows = 0;
    table()[id].for_each_word(sample(), [&](std::uint32_t place, Word word) {
      rows += static_cast<int>(count_bits(mask_[place] & word));
    });
    return rows;
  }

  /// What the root lacks is free. A column's value stands in for several that it lacks, unless its
  /// support is sparse and so cannot clear all the other words.
  Premise best_premise(const Past& past, std::size_t row) const {
    int rows_left = 0;
    for (const std::uint32_t place : sample())
      rows_left += static_cast<int>(count_bits(mask_[place]));
    Premise best{};
    int most_rows = 0;
    const auto consider = [&](Premise premise, int rows) {
      if (rows > most_rows) best = premise;
      most_rows = std::max(most_rows, rows);
    };
    for (const std::uint32_t id : table().row(row)) {
      if (!past.held(!equality(id))) continue;
      if (past.root().held(!equality(id))) return {id, false};
      consider({id, false}, rows_left_in(id));
      const Column& column = columns_[table()[id].column];
      const std::uint32_t kept = entries_[column.first].id;
      if (kept != id && table()[kept].is_dense() && past.held(equality(kept))) {
        consider({kept, true}, rows_left - rows_left_in(kept));
      }
    }
    return best;
  }

  std::shared_ptr<const TableIndex> index_;
  std::vector<Column> columns_;
  std::vector<Entry> entries_;
  std::vector<std::uint32_t> open_;  ///< The columns, with the unfixed ones first.
  std::size_t open_count_;
  std::vector<Word> rows_;             ///< The live rows.
  std::vector<std::uint32_t> places_;  ///< In `rows_`, with the words that are not zero first.
  std::size_t place_count_;
  mutable std::vector<Word> mask_;                  ///< A buffer of rows.
  mutable std::vector<std::uint32_t> unexplained_;  ///< The places where a reason has rows left.
};

}  // namespace facet
