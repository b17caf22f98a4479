#include "solver/propagator/int/cell.hpp"

#include <algorithm>
#include <vector>

#include "solver/iter/values.hpp"
#include "solver/view/domain_operations.hpp"
#include "solver/view/domain_word.hpp"

namespace facet {
namespace {

/// cell = length · row + column + shift, where the column has at most `length` values. Domain
/// consistent beside SumEqual, O(words of the matrix).
class Cell {
 public:
  Cell(IntVar row, IntVar column, IntVar cell, Value length, Value shift)
      : row_(row),
        column_(column),
        cell_(cell),
        rows_(bounds(row)),
        columns_(bounds(column)),
        length_(length),
        shift_(shift),
        words_((length + 63) / 64) {}

  static constexpr Cost cost() { return Cost::linear; }
  void subscribe(Subscriptions& subscriptions) const {
    for (const IntVar x : {row_, column_, cell_}) x.subscribe(subscriptions, Event::domain);
  }

  Status propagate(Context& context) {
    if (row_.fixed() && column_.fixed()) return Status::entailed;
    for (Value first = columns_.min; ColumnWord & word : words_) {
      word = {word_at(column_, {first, first + 63}), 0};
      first += 64;
    }
    lost_cells_.clear();
    lost_rows_.clear();
    for (Value row = row_.min(); row <= row_.max(); ++row) scan(row);
    context.charge((row_.max() - row_.min()) * words_.size());
    return prune_cells(context) && prune_rows(context) && prune_columns(context) ? Status::fixpoint
                                                                                 : Status::failed;
  }

  /// Each cell of a row or column was gone, or else the line that crosses there.
  void explain(Reason& why, const Past& past, std::uint32_t /*payload*/) const {
    const Past root = past.root();
    const bool is_row = past.subject() == row_.variable().id;
    const Value own = (is_row ? row_ : column_).min(past);
    for_each_value(Singleton(is_row ? columns_ : rows_), [&](Value other) {
      const Atom lacks_line = !(is_row ? column_ : row_).equal_to(other);
      const Atom lacks_cell = !cell_.equal_to(is_row ? cell_at(own, other) : cell_at(other, own));
      why.add(past.held(lacks_line) && !root.held(lacks_cell) ? lacks_line : lacks_cell);
    });
  }

 private:
  using Word = std::uint64_t;
  struct ColumnWord {
    Word present;
    Word supported;
  };

  Value cell_at(Value row, Value column) const { return length_ * row + column + shift_; }

  void scan(Value row) {
    const Word if_present = row_.contains(row) ? ~Word{0} : 0;
    Value first = cell_at(row, columns_.min);
    const Value last = first + length_ - 1;
    Word supported = 0;
    for (ColumnWord& columns : words_) {
      const Word cells = word_at(cell_, {first, std::min(last, first + 63)});
      const Word kept = cells & columns.present & if_present;
      columns.supported |= kept;
      supported |= kept;
      for (WordRanges lost(cells ^ kept); !lost.done(); lost.next())
        lost_cells_.push_back({first + lost.min(), first + lost.max()});
      first += 64;
    }
    if (supported == 0 && if_present != 0) lost_rows_.push_back(row);
  }

  bool prune_cells(Context& context) const {
    return lost_cells_.empty() ||
           context.erase_runs(cell_.variable(), lost_cells_, [&](Reason& why, Range gap) {
             const Value row = floor_div(gap.min - cell_at(0, columns_.min), length_);
             if (!row_.contains(row)) return why.add(!row_.equal_to(row));
             why.add_absent(column_, Range{gap.min - cell_at(row, 0), gap.max - cell_at(row, 0)});
           });
  }

  bool prune_rows(Context& context) const {
    return std::ranges::all_of(lost_rows_,
                               [&](Value row) { return row_.remove(context, row, Lazy{}); });
  }

  bool prune_columns(Context& context) const {
    for (Value first = columns_.min; const auto [present, supported] : words_) {
      for (Word lost = present & ~supported; lost != 0; lost &= lost - 1) {
        if (!column_.remove(context, first + std::countr_zero(lost), Lazy{})) return false;
      }
      first += 64;
    }
    return true;
  }

  IntVar row_;
  IntVar column_;
  IntVar cell_;
  // At the root.
  Range rows_;
  Range columns_;
  Value length_;
  Value shift_;
  std::vector<ColumnWord> words_;
  std::vector<Range> lost_cells_;
  std::vector<Value> lost_rows_;
};

}  // namespace

bool post_as_cell(Store& store, const LinearForm& form) {
  if (form.terms().size() != 3) return false;
  std::vector<Term> terms = form.terms();
  std::ranges::sort(terms, {}, [](const Term& term) { return magnitude(term.coefficient); });
  const Term& row = terms[2];
  const Wide sign = row.coefficient > 0 ? 1 : -1;
  if (terms[0].coefficient != sign) std::swap(terms[0], terms[1]);
  const Term& column = terms[0];
  const Term& cell = terms[1];
  const Wide length = magnitude(row.coefficient);
  const auto is_tame = [](const Term& term) { return largest_magnitude(term.x) < Value{1} << 30; };
  if (column.coefficient != sign || cell.coefficient != -sign ||
      !std::ranges::all_of(terms, is_tame) || bounds(column.x).size() > length ||
      length * bounds(row.x).size() > store.parameters().whole("sum.domain_combinations"))
    return false;
  store.post(Cell(row.x, column.x, cell.x, static_cast<Value>(length),
                  static_cast<Value>(-sign * form.right_side())));
  return true;
}

}  // namespace facet
