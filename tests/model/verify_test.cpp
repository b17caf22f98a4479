#include "solver/model/verify.hpp"

#include "tests/support/catch.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

std::string complaint(const std::string& items, const std::vector<Value>& values = {}) {
  model::Assignment assignment(values.size());
  for (model::VariableIndex x = 0; x < values.size(); ++x) assignment.set_integer(x, values[x]);
  try {
    model::verify(read_text(items + " solve satisfy;"), assignment);
  } catch (const model::WrongSolution& error) {
    return error.what();
  }
  return "none";
}

}  // namespace

TEST_CASE("verification names the constraint that a solution breaks, with its values") {
  const std::string model =
      "var 1..3: x; var 1..3: y;\nconstraint int_le(x, 2);\n"
      "constraint fzn_all_different_int([x, y, 3]);";
  CHECK(complaint(model, {1, 2}) == "none");
  CHECK(complaint(model, {2, 2}) ==
        "m.fzn:3:12: a solution breaks fzn_all_different_int with [2, 2, 3]");
  CHECK(complaint(model, {0, 2}) ==
        "m.fzn:1:11: a solution breaks the domain of x with the value 0");
}

TEST_CASE("verification tells a solution from its nearest non-solution") {
  const auto [right, wrong] = GENERATE(table<std::string, std::string>({
      {"int_div(-7, 2, -3)", "int_div(-7, 2, -4)"},
      {"int_le_reif(2, 1, false)", "int_le_reif(1, 2, false)"},
      {"int_le_imp(1, 2, false)", "int_le_imp(2, 1, true)"},
      {"int_lin_eq([4294967296], [0], 0)", "int_lin_eq([4294967296], [4294967296], 0)"},
      {"set_lt({1, 2}, {2})", "set_lt({2}, {1, 2})"},
      {"float_plus(0.1, 0.2, 0.3)", "float_plus(0.1, 0.2, 0.3000001)"},
      {"float_sqrt(4.0, 2.0)", "float_sqrt(4.0, -2.0)"},
      {"facet_circuit([2, 3, 4, 1], 1)", "facet_circuit([2, 1, 4, 3], 1)"},
      {"fzn_cumulative([0, 2], [2, 2], [1, 1], 1)", "fzn_cumulative([0, 1], [2, 2], [1, 1], 1)"},
      {"fzn_disjunctive([0, 1], [2, 0])", "fzn_disjunctive_strict([0, 1], [2, 0])"},
      {"fzn_diffn_nonstrict([0, 1], [0, 0], [2, 0], [1, 1])",
       "fzn_diffn([0, 1], [0, 0], [2, 0], [1, 1])"},
  }));
  CHECK(complaint("constraint " + right + ";") == "none");
  CHECK(complaint("constraint " + wrong + ";").starts_with("m.fzn:1:12: a solution breaks "));
}

}  // namespace facet::test
