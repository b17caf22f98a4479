#include "tests/support/catch.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {

TEST_CASE("a bad call is refused with its place and cause") {
  const auto refusal = [](const std::string& call) {
    return refusal_of("var int: x; var bool: b;\nconstraint " + call + ";\nsolve satisfy;");
  };
  CHECK_THAT(refusal("int_le(x)"), Catch::Matchers::StartsWith("m.fzn:2:"));
  const auto cause = [&](const std::string& call) {
    const std::string message = refusal(call);
    return message.substr(message.find(' ') + 1);
  };
  CHECK(cause("frobnicate(x)") == "frobnicate: unknown constraint");
  CHECK(cause("int_le(x)") == "int_le: takes 2 arguments, not 1");
  CHECK(cause("bool_xor(b)") == "bool_xor: takes 2 or 3 arguments, not 1");
  CHECK(cause("int_le_reif(x, 1, x)") ==
        "int_le_reif: argument 3: expected a Boolean, but found the integer variable 'x'");
  CHECK(cause("int_le(x, 1.5)") == "int_le: argument 2: expected an integer, but found a float");
  CHECK(cause("int_lin_le([1, 2], [x], 0)") ==
        "int_lin_le: the arrays have unequal lengths, 2 and 1");
  CHECK(cause("int_le(x, 4611686018427387904)") ==
        "int_le: argument 2: 4611686018427387904 is outside the supported range of "
        "±4611686018427387903");
}

TEST_CASE("bool2int shares one variable, and both domains still hold") {
  const Report report = solve_text(
      "var bool: a :: output_var; var bool: b :: output_var; var 1..5: i :: output_var;"
      "constraint bool2int(a, i); constraint bool2int(b, i); solve satisfy;",
      with_statistics(all_solutions()));
  CHECK(report.solutions() == std::vector<std::string>{"a = true; b = true; i = 1;"});
  CHECK(report.statistic("variables") == "1");
  CHECK(report.statistic("propagators") == "0");
}

TEST_CASE("an implied membership is refuted by holes that cover the set") {
  const std::string set = GENERATE("2..2", "2..3");
  const Report report = solve_text(
      "var {1, 4}: x :: output_var; var bool: b :: output_var; constraint set_in_imp(x, " + set +
          ", b); solve :: bool_search([b], input_order, indomain_max) satisfy;",
      in_mode(GENERATE(from_range(every_mode)), with_statistics()));
  CHECK(report.solutions() == std::vector<std::string>{"x = 1; b = false;"});
  CHECK(report.statistic("failures") == "0");
}

TEST_CASE("the domain annotation strengthens a linear equation") {
  const auto failures = [](const std::string& annotation) {
    return solve_text(
               "var {0, 3, 6}: x :: output_var; var {0, 3, 6}: y :: output_var;"
               "var 0..12: z :: output_var; constraint int_lin_eq([1, 1, -1], [x, y, z], 0)" +
                   annotation + "; solve :: int_search([z], input_order, indomain_min) satisfy;",
               with_statistics(all_solutions()))
        .statistic("failures");
  };
  CHECK(failures(" :: domain") == "0");
  CHECK(failures("") != "0");
}

}  // namespace facet::test
