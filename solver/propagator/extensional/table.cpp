// Chooses the form of a table constraint. Each is domain consistent.

#include "solver/propagator/extensional/table.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "solver/iter/values.hpp"
#include "solver/propagator/extensional/compact_table.hpp"
#include "solver/view/domain_operations.hpp"

namespace facet {
namespace {

/// A store's buffers keep their contents, so one of them remembers the tables indexed so far.
std::shared_ptr<const TableIndex> index_for(Store& store, const SharedArray<ConstView>& cells,
                                            std::size_t arity) {
  using Key = std::pair<SharedArray<ConstView>, std::size_t>;
  const auto known = store.borrow<std::map<Key, std::weak_ptr<const TableIndex>>>();
  std::weak_ptr<const TableIndex>& slot = (*known)[{cells, arity}];
  std::shared_ptr<const TableIndex> index = slot.lock();
  if (!index) slot = index = std::make_shared<const TableIndex>(*cells, arity);
  return index;
}

void keep_column_values(Store& store, ShiftedVar x, const TableIndex& table, std::size_t column) {
  std::vector<Value> values;
  for (std::uint32_t id = table.first_of(column); id < table.first_of(column + 1); ++id) {
    values.push_back(table[id].value);
  }
  store.require(intersect(store, x, ValuesToRanges(SortedValues(values)), unconditionally));
}

/// For two columns: each value implies one of its partners, or rules out the one value that is not.
/// Source: Gent, "Arc Consistency in SAT".
void post_support_clauses(Store& store, const std::vector<ShiftedVar>& xs,
                          const TableIndex& table) {
  std::vector<std::vector<Value>> partners(table.first_of(2));
  for (std::size_t i = 0; i < table.row_count(); ++i) {
    const std::span<const std::uint32_t> row = table.row(i);
    partners[row[0]].push_back(table[row[1]].value);
    partners[row[1]].push_back(table[row[0]].value);
  }
  for (std::uint32_t id = 0; id < partners.size(); ++id) {
    const ShiftedVar y = xs[1 - table[id].column];
    std::sort(partners[id].begin(), partners[id].end());
    std::vector<Atom> clause{!xs[table[id].column].equal_to(table[id].value)};
    const Difference excluded(y.ranges(), ValuesToRanges(SortedValues(partners[id])));
    if (excluded.done()) continue;
    if (count_values(excluded) == 1) {
      clause.push_back(!y.equal_to(excluded.min()));
    } else {
      for (const Value partner : partners[id]) clause.push_back(y.equal_to(partner));
    }
    store.clause_engine()->add(clause);
  }
}

}  // namespace

void post_table(Poster poster, const std::vector<ShiftedVar>& xs,
                const SharedArray<ConstView>& cells) {
  poster.require_plain();
  if (xs.empty() ? !cells->empty() : cells->size() % xs.size() != 0) {
    throw ArgumentError("the table's length is no multiple of the number of variables");
  }
  if (cells->empty()) return poster.post_truth(xs.empty());
  Store& store = poster.store();
  const std::shared_ptr<const TableIndex> table = index_for(store, cells, xs.size());
  for (std::size_t i = 0; i < xs.size(); ++i) keep_column_values(store, xs[i], *table, i);
  if (xs.size() == 1) return;
  // Clauses are not shared among constraints, as an index is.
  if (xs.size() == 2 && poster.takes_clauses() &&
      table->row_count() <= store.parameters().count("table.clause_rows")) {
    return post_support_clauses(store, xs, *table);
  }
  with_cheapest_views(xs, [&](const auto& views) { store.post(CompactTable(views, table)); });
}

}  // namespace facet
