#include "solver/propagator/extensional/table_index.hpp"

#include <algorithm>
#include <utility>

namespace facet {
namespace {

void expand_if_dense(TableIndex::Support& support, std::size_t word_count) {
  constexpr std::size_t most_growth = 8;
  if (support.words.size() * most_growth < word_count) return;
  std::vector<TableIndex::Word> words(word_count);
  support.for_each_word({},
                        [&](std::uint32_t place, TableIndex::Word word) { words[place] = word; });
  support.words = std::move(words);
  support.places = std::vector<std::uint32_t>();
}

}  // namespace

TableIndex::TableIndex(std::span<const ConstView> cells, std::size_t arity)
    : starts_{0}, cells_(cells.size()) {
  std::vector<std::pair<Value, std::size_t>> rows_by_value(cells.size() / arity);
  for (std::uint32_t column = 0; column < arity; ++column) {
    for (std::size_t row = 0; row < rows_by_value.size(); ++row) {
      rows_by_value[row] = {cells[row * arity + column].min(), row};
    }
    std::sort(rows_by_value.begin(), rows_by_value.end());
    for (const auto& [value, row] : rows_by_value) {
      if (supports_.size() == starts_.back() || supports_.back().value != value) {
        supports_.push_back({value, column, {}, {}});
      }
      Support& support = supports_.back();
      const auto place = static_cast<std::uint32_t>(row / word_size);
      if (support.places.empty() || support.places.back() != place) {
        support.places.push_back(place);
        support.words.push_back(0);
      }
      support.words.back() |= Word{1} << (row % word_size);
      cells_[row * arity + column] = static_cast<std::uint32_t>(supports_.size() - 1);
    }
    starts_.push_back(static_cast<std::uint32_t>(supports_.size()));
  }
  for (Support& support : supports_) expand_if_dense(support, word_count());
}

}  // namespace facet
