#include "solver/propagator/int/element.hpp"

#include <memory>
#include <utility>

#include "solver/model/kinds/element.hpp"
#include "solver/view/constant.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

template <class X>
SharedArray<X> shared(std::vector<X> xs) {
  return std::make_shared<const std::vector<X>>(std::move(xs));
}

/// The arguments are `count` elements of `element`, the index and the result.
Case element_case(std::size_t count, Value first, const Kind& element, const Kind& result) {
  const Value last = first + static_cast<Value>(count) - 1;
  const Range indices{std::max(first - 1, -largest_value), std::min(last + 1, largest_value)};
  const bool is_constant = element.name.empty();
  return {.name = "element of " + std::to_string(count) + (is_constant ? " constant " : " ") +
                  result.name + " from " + std::to_string(first),
          .arguments = repeated(count, element, {integer(indices), result}),
          .post =
              [=](Poster p, const Arguments& x) {
                if (!is_constant)
                  return post_element(p, x[count], first, shared(x.first(count)), x[count + 1]);
                std::vector<ConstView> table;
                table.reserve(count);
                for (std::size_t i = 0; i < count; ++i) table.emplace_back(x.constant(i));
                post_element(p, x[count], first, shared(table), x[count + 1]);
              },
          .holds =
              [=](Values v) {
                return model::Element<model::Term>::holds(v[count], first, v.first(count),
                                                          v[count + 1]);
              },
          .claim = Strength::domain,
          .conditional_claim = Strength::forward_checking};
}

TEST_CASE("element of constants") {
  for (const std::size_t count : {0, 1, 2, 7}) {
    for (const Value first : {1, 0, -3}) {
      verify(element_case(count, first, constant({-4, -2, -1, 0, 1, 3, 4}), integer()));
    }
  }
  verify(element_case(5, 1, constant({0, 1}), boolean()));
  verify(element_case(5, 1, constant({-largest_value, 0, 1, largest_value}), extreme()));
  verify(element_case(5, 1, constant({-3000, -1000, 0, 1000, 2000}), wide(1000)));
  verify(element_case(5, 1, constant({-largest_value, -1, 0, 4, largest_value}), unbounded()));
}

TEST_CASE("element of constants, with a result that is only read by its bounds") {
  for (const Kind& result : {integer(), wide(2)}) {
    Case tested = element_case(6, 1, constant({-4, -2, -1, 0, 1, 3, 4}), result);
    tested.post = [post = tested.post](Poster p, const Arguments& x) {
      x[7].variable().is_read_whole = false;
      post(p, x);
    };
    tested.claim = Strength::bounds;
    verify(tested);
  }
}

TEST_CASE("element of variables, with a result that is only read by its bounds") {
  Case tested = element_case(3, 1, integer({-1, 3}), integer({-2, 3}));
  tested.post = [post = tested.post](Poster p, const Arguments& x) {
    x[4].variable().is_read_whole = false;
    post(p, x);
  };
  tested.claim = Strength::bounds;
  verify(tested);
}

TEST_CASE("element of a long array, whose reasons name the bounds of the index") {
  const auto value_at = [](Value i) { return i % 5 - 2; };
  for (const bool is_constant : {true, false}) {
    verify({.name = is_constant ? "long table" : "long array",
            .arguments = {near({1, 31, 63, 78}), integer({-2, 2}), integer({-2, 2})},
            .post =
                [=](Poster p, const Arguments& x) {
                  std::vector<ConstView> table;
                  std::vector<IntVar> array;
                  for (Value i = 0; i < 80; ++i) {
                    table.emplace_back(value_at(i));
                    array.push_back(i % 31 == 1 ? x[1]
                                                : IntVar(p.store().new_variable(
                                                      Range{value_at(i), value_at(i)})));
                  }
                  is_constant ? post_element(p, x[0], 0, shared(table), x[2])
                              : post_element(p, x[0], 0, shared(array), x[2]);
                },
            .holds =
                [=](Values v) {
                  return Range{0, 79}.contains(v[0]) &&
                         v[2] == (!is_constant && v[0] % 31 == 1 ? v[1] : value_at(v[0]));
                },
            .conditional_claim = Strength::none});
  }
}

TEST_CASE("element of variables") {
  for (const std::size_t count : {0, 1, 2, 3, 4}) {
    for (const Value first : {1, 0, -3}) {
      verify(element_case(count, first, integer({-1, 3}), integer({-2, 3})));
    }
  }
  verify(element_case(4, 0, boolean(), boolean()));
  verify(element_case(3, 1, extreme(), extreme()));
  verify(element_case(2, 1, wide(1000), wide(1000)));
  verify(element_case(2, 1, unbounded(), unbounded()));
}

TEST_CASE("element with indices at the ends of the value range") {
  for (const Value first : {-largest_value, largest_value - 2}) {
    verify(element_case(3, first, constant({-1, 0, 2}), integer({-2, 2})));
    verify(element_case(3, first, integer({-1, 2}), integer({-2, 2})));
  }
}

TEST_CASE("element of a matrix") {
  const std::vector<std::pair<Range, Range>> shapes{
      {{1, 2}, {1, 2}},
      {{0, 1}, {-1, 1}},
      {{-2, 0}, {3, 3}},
      {{0, 0}, {0, 2}},
      {{1, 0}, {1, 2}},
      {{largest_value - 2, largest_value - 1}, {1 - largest_value, 2 - largest_value}}};
  for (std::size_t i = 0; i < shapes.size(); ++i) {
    const Range rows = shapes[i].first;
    const Range columns = shapes[i].second;
    const auto count = static_cast<std::size_t>(rows.size() * columns.size());
    const auto cell = [=](Values v) {
      return (v[count] - rows.min) * columns.size() + (v[count + 1] - columns.min);
    };
    verify({.name = "element of matrix " + std::to_string(i),
            .arguments = repeated(count, integer({0, 2}),
                                  {integer({rows.min - 1, rows.max + 1}),
                                   integer({columns.min - 1, columns.max + 1}), integer({-1, 2})}),
            .post =
                [=](Poster p, const Arguments& x) {
                  post_matrix_element(p, x[count], x[count + 1], rows, columns,
                                      shared(x.first(count)), x[count + 2]);
                },
            .holds =
                [=](Values v) {
                  return model::MatrixElement<model::Term>::holds(
                      v[count], v[count + 1], rows, columns, v.first(count), v[count + 2]);
                },
            // The sum that finds the cell stays on bounds if it needs 128 bits.
            .claim = rows.min > largest_value / 2 ? Strength::forward_checking : Strength::domain,
            .conditional_claim = Strength::forward_checking,
            .auxiliary = cell});
  }
}

TEST_CASE("a matrix whose index sets do not match its length is refused") {
  Store store;
  const IntVar x(store.new_variable(Range{1, 2}));
  const auto post = [&](Range rows, Range columns) {
    post_matrix_element(Poster(store), x, x, rows, columns, shared(std::vector(4, x)), x);
  };
  CHECK_THROWS_AS(post({1, 2}, {1, 3}), ArgumentError);
  CHECK_THROWS_AS(post({2, -1}, {2, -1}), ArgumentError);
  CHECK_THROWS_AS(post({-largest_value, largest_value}, {-largest_value, largest_value}),
                  ArgumentError);
  CHECK_NOTHROW(post({1, 2}, {1, 2}));
}

}  // namespace
}  // namespace facet::harness
