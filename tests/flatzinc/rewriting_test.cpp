#include <fmt/format.h>

#include "tests/support/catch.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

/// The number of solutions over a, b and c in 1..3.
std::size_t count_with(const std::string& constraint, const std::string& declarations = "") {
  INFO(constraint);
  const Report report = solve_text(
      "var 1..3: a :: output_var; var 1..3: b :: output_var; var 1..3: c :: output_var;" +
          declarations + "constraint " + constraint + "; solve satisfy;",
      all_solutions());
  CHECK((report.is_complete() || report.is_unsatisfiable()));
  return report.solutions().size();
}

}  // namespace

TEST_CASE("a global goes by its standard name, with or without fzn_") {
  const auto [call, count] = GENERATE(table<std::string, std::size_t>({
      {"all_different_int([a, b, c])", 6},
      {"all_different([a, b])", 18},
      {"alldifferent([a, b, 1])", 6},
      {"alldifferent_except([a, b], {1})", 21},
      {"alldifferent_except_0([a, b, 0, 0])", 18},
      {"inverse([a, b, c], [2, 3, 1])", 1},
      {"circuit([a, b, c])", 2},
      {"subcircuit([a, b, c])", 6},
      {"table_int([a, b], [1, 2, 3, 3, 4, 1])", 6},
      {"regular([a, b, c], 2, 2, [1, 2, 0, 2], 1, {2})", 3},
      {"regular_set([a, b, c], 1, 2..3, [1, 1], 1, {1})", 8},
      {"regular_nfa([a, b], 2, 1, [{1, 2}, {}], 1, {2})", 3},
      {"mdd([a], 1, [1], 1, [1], [{1, 3}], [0])", 18},
      {"mdd_nondet([a], 1, [1], 2, [1, 1], [{1}, {1, 2}], [0, 0])", 18},
      {"cumulative([a, b, c], [1, 1, 1], [1, 1, 1], 2)", 24},
      {"disjunctive([a, b], [2, 0])", 27},
      {"disjunctive_strict([a, b], [2, 0])", 21},
      {"diffn([a, b], [1, 1], [2, 2], [1, 1])", 6},
      {"diffn_nonstrict([a, b], [1, 1], [2, 0], [1, 1])", 27},
      {"count([a, b], c, 2)", 3},
      {"count_eq([a, b], 1, c)", 5},
      {"count_neq([a, b], 1, c)", 22},
      {"count_leq([a, b], 1, c)", 6},
      {"count_lt([a, b], 1, c)", 1},
      {"count_geq([a, b], 1, c)", 26},
      {"count_gt([a, b], 1, c)", 21},
      {"at_least_int(2, [a, b, c], 1)", 7},
      {"at_most_int(2, [a, b, c], 1)", 26},
      {"exactly_int(2, [a, b, c], 1)", 6},
      {"among(c, [a, b], {1, 2})", 8},
      {"member_int([a, b], c)", 15},
      {"member_bool([false, false], true)", 0},
      {"nvalue(2, [a, b, c])", 18},
      {"global_cardinality([a, b], [1], [c])", 5},
      {"global_cardinality_closed([a, b], [1, 2], [c, 1])", 2},
      {"global_cardinality_low_up([a, b, c], [1], [1], [2])", 18},
      {"global_cardinality_low_up_closed([a, b, c], [1, 2], [1, 1], [1, 3])", 3},
      {"bin_packing_load([c, 2], [a, b], [1, 2])", 1},
      {"bin_packing_capa([1, 3], [a, b], [1, 2])", 6},
      {"bin_packing(2, [a, b, c], [1, 1, 2])", 12},
      {"all_equal_int([a, b, c])", 3},
      {"increasing_int([a, b, 2])", 9},
      {"decreasing_int([a, b, 3])", 3},
      {"increasing_bool([true, false])", 0},
      {"decreasing_bool([true, false])", 27},
      {"lex_less_int([a, b], [2, 2])", 12},
      {"lex_lesseq_int([a, b], [2, 2])", 15},
      {"lex_less_bool([true], [true])", 0},
      {"lex_lesseq_bool([true], [true])", 27},
      {"value_precede_int(1, 2, [a, b])", 15},
      {"value_precede_chain_int([1, 2, 3], [a, b, c])", 5},
      {"seq_precede_chain_int([a, b, c])", 5},
      {"minimum_int(3, [a, b])", 3},
      {"maximum_int(3, [a, b])", 15},
      {"minimum_float(1.0, [1.0, 2.0])", 27},
      {"maximum_float(1.0, [1.0, 2.0])", 0},
      {"minimum_arg_int([a, 1], 2)", 18},
      {"maximum_arg_int([a, 1], 2)", 0},
      {"minimum_arg_bool([true, false], a)", 9},
      {"maximum_arg_bool([true, false], 2)", 0},
      {"table_bool([true], [false])", 0},
      {"array_set_union([{1}, {2}], 1..2)", 27},
      {"partition_set([{1}, 1..2], 1..2)", 0},
      {"all_disjoint([{1}, {2}])", 27},
      {"disjoint({1}, {1})", 0},
      {"inverse_set([{2}, {}], [{}, {1}])", 27},
      {"int_set_channel([a, b], [{2}, {1}])", 3},
      {"link_set_to_booleans({2}, [false, true])", 27},
  }));
  CHECK(count_with(call) == count);
  CHECK(count_with("fzn_" + call) == count);
}

TEST_CASE("a malformed standard global is refused") {
  CHECK(refusal_of("constraint among(1, 2, {1}); solve satisfy;") ==
        "m.fzn:1:12: among: argument 2: expected an array, but found an integer");
  CHECK(refusal_of("constraint circuit(0, [1]); solve satisfy;").find("another solver") !=
        std::string::npos);
}

TEST_CASE("infinity is a constant beyond every value") {
  const auto [call, count] = GENERATE(table<std::string, std::size_t>({
      {"int_le(a, infinity)", 27},
      {"int_lt(infinity, a)", 0},
      {"int_gt(a, -infinity)", 27},
      {"int_eq(a, infinity)", 0},
      {"int_ne(a, infinity)", 27},
      {"int_le(infinity, infinity)", 27},
      {"int_le_reif(a, infinity, false)", 0},
      {"int_le_imp(a, -infinity, false)", 27},
      {"int_lin_le([1, 2], [a, b], infinity)", 27},
      {"int_lin_le([1, -2], [a, infinity], 0)", 27},
      {"int_lin_le([1, 2], [a, infinity], 0)", 0},
      {"int_lin_ne([1], [a], -infinity)", 27},
      {"int_plus(a, infinity, b)", 0},
      {"set_in(infinity, 1..3)", 0},
      {"int_min(a, infinity, b)", 9},
      {"int_max(a, infinity, b)", 0},
      {"array_int_maximum(a, [b, -infinity, c])", 9},
      {"array_int_minimum(-infinity, [b, -infinity])", 27},
      {"array_int_element(a, [2, infinity, 3], b)", 6},
      {"array_int_element(a, [2, infinity, -infinity], infinity)", 9},
      {"array_var_int_element(a, [infinity, c, infinity], b)", 3},
      {"array_var_int_element2d_nonshifted(a, b, 1..2, 1..2, [1, infinity, 2, 3], c)", 3},
      {"array_float_element(a, [1.5, infinity, 1.5], 1.5)", 18},
      {"float_le(1.0, infinity)", 27},
      {"float_lin_lt([1.0], [2.0], -infinity)", 0},
      {"table_int([a, b], [1, infinity, 2, 2])", 3},
      {"fzn_all_different_int([a, infinity, b])", 18},
      {"facet_lex_less_int([a, b], [2, infinity])", 18},
      {"facet_arg_min_int([infinity, a, 2], 1, b)", 9},
      {"fzn_cumulative([a, b], [2, 2], [5, 5], infinity)", 27},
      {"fzn_cumulative([a, b], [1, 1], [infinity, 1], 9)", 0},
      {"fzn_disjunctive([a, b], [infinity, 1])", 9},
  }));
  CHECK(count_with(call) == count);
}

TEST_CASE("infinity may be named, and be a capacity for tasks with no bounds") {
  CHECK(count_with("array_int_element(a, cost, b)",
                   "int: far = infinity; array [1..3] of int: cost = [far, 1, -infinity];") == 3);
  CHECK(count_with("fzn_cumulative([s], [a], [b], infinity)", "var int: s;") == 27);
}

TEST_CASE("infinity is refused where it has no meaning") {
  for (const char* call : {"int_times(x, infinity, x)", "int_lin_le([infinity], [x], 0)",
                           "int_lin_eq([1], [infinity], infinity)"}) {
    CHECK(refusal_of(fmt::format("var int: x; constraint {}; solve satisfy;", call))
              .ends_with("infinity has no meaning in this constraint"));
  }
  CHECK(refusal_of("var int: x; constraint facet_nvalue(1, [x, infinity]); solve satisfy;")
            .ends_with("the variables of this constraint need bounds"));
}

}  // namespace facet::test
