#include "solver/propagator/extensional/table.hpp"

#include <algorithm>
#include <memory>

#include "solver/model/kinds/extensional.hpp"
#include "solver/view/collections.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

SharedArray<ConstView> shared(const std::vector<Value>& cells) {
  return std::make_shared<const std::vector<ConstView>>(
      each(cells, [](Value cell) { return ConstView(cell); }));
}

std::vector<Value> random_cells(std::size_t count, const std::vector<Value>& choices) {
  Random random(count);
  std::vector<Value> cells(count);
  for (Value& cell : cells) cell = random.pick(choices);
  return cells;
}

void verify_table(const Kind& kind, std::size_t arity, const std::vector<Value>& cells,
                  Value amount = 0) {
  verify({.name = "table of " + std::to_string(cells.size()) + " cells on " +
                  std::to_string(arity) + " " + kind.name + " + " + std::to_string(amount),
          .arguments = repeated(arity, kind),
          .post = [=, table = shared(cells)](
                      Poster p,
                      const Arguments& x) { post_table(p, x.shifted(0, arity, amount), table); },
          .holds = [=](Values v) { return model::Table::holds(shifted(v, amount), cells); },
          .claim = Strength::domain,
          .is_reifiable = false});
}

TEST_CASE("table") {
  for (std::size_t arity = 1; arity <= 4; ++arity) {
    for (const std::size_t rows : {arity * arity, 4 * arity * arity}) {
      const std::vector<Value> cells = random_cells(rows * arity, {-2, -1, 0, 1, 2});
      verify_table(integer({-2, 2}), arity, cells);
      verify_table(integer({-4, 1}), arity, cells, 2);
    }
  }
  verify_table(boolean(), 2, {0, 1, 1, 0, 1, 1});
  verify_table(boolean(), 5, random_cells(60, {0, 1}));
}

TEST_CASE("table of many words, with rare values") {
  std::vector<Value> cells = random_cells(std::size_t{3} * 700, {0, 1});
  for (const std::vector<Value>& row :
       {std::vector<Value>{2, 0, -1}, {-1, 2, 1}, {2, 2, 2}, {1, -1, 0}, {0, 1, -2}}) {
    cells.insert(row[0] == 2 ? cells.end() : cells.begin() + 900, row.begin(), row.end());
  }
  verify_table(integer({-2, 2}), 3, cells);
  verify_table(integer({-3, 3}), 3, random_cells(std::size_t{3} * 130, {-3, -2, -1, 0, 1, 2, 3}));
}

TEST_CASE("table of values far apart") {
  const std::vector<Value> values{-largest_value, -1, 0, 1, largest_value};
  for (const std::size_t arity : {2, 3}) {
    const std::vector<Value> cells = random_cells(arity * arity * arity * 2, values);
    verify_table(near({-largest_value, 0, largest_value}), arity, cells);
    verify_table(unbounded(), arity, cells);
  }
}

TEST_CASE("table with no rows, no columns or a broken row") {
  Store store;
  const ShiftedVar x(IntVar(store.new_variable(Range{0, 3})), 0);
  CHECK_THROWS_AS(post_table(Poster(store), {x, x}, shared({1, 2, 3})), ArgumentError);
  CHECK_THROWS_AS(post_table(Poster(store), {}, shared({1})), ArgumentError);
  post_table(Poster(store), {}, shared({}));
  CHECK(store.propagate() == Outcome::fixpoint);
  post_table(Poster(store), {x}, shared({}));
  CHECK(store.propagate() == Outcome::failed);
}

TEST_CASE("one array serves as tables of two arities") {
  Store store;
  const auto variable = [&] { return ShiftedVar(IntVar(store.new_variable(Range{0, 9})), 0); };
  const std::vector pair{variable(), variable()};
  const std::vector triple{variable(), variable(), variable()};
  const SharedArray<ConstView> cells = shared({1, 2, 3, 4, 5, 6});
  post_table(Poster(store), pair, cells);
  post_table(Poster(store), triple, cells);
  CHECK((pair[1].size() == 3 && pair[1].max() == 6));
  CHECK((triple[1].size() == 2 && triple[1].max() == 5));
}

}  // namespace
}  // namespace facet::harness
