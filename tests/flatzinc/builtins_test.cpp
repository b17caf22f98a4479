#include <fmt/format.h>

#include "solver/flatzinc/builtin_table.hpp"
#include "tests/flatzinc/builtin_meanings.hpp"
#include "tests/flatzinc/solve_text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/effort.hpp"

namespace facet::test {
namespace {

const std::string declarations =
    "var -2..2: x :: output_var; var -2..2: y :: output_var; var -2..2: z :: output_var;\n"
    "var bool: a :: output_var; var bool: b :: output_var; var bool: c :: output_var;\n"
    "var bool: r :: output_var;\n";

/// `accepts(holds, r)` combines the constraint's truth with the control variable.
void check_call(const Meaning& meaning, const std::string& call, bool (*accepts)(bool, bool)) {
  if (!is_sampled(15)) return;
  std::set<std::string> expected;
  for (int i = 0; i < 125 * 16; ++i) {
    const int n = i / 16;
    const Meaning::Values v{n % 5 - 2,    n / 5 % 5 - 2, n / 25 - 2,
                            (i & 1) != 0, (i & 2) != 0,  (i & 4) != 0};
    const bool r = (i & 8) != 0;
    if (!accepts(meaning.holds(v), r)) continue;
    expected.insert(fmt::format("x = {}; y = {}; z = {}; a = {}; b = {}; c = {}; r = {};", v.x, v.y,
                                v.z, v.a, v.b, v.c, r));
  }
  INFO(call);
  const std::string model = declarations + "constraint " + call + "; solve satisfy;";
  // With learning, some builtins are posted as clauses.
  for (const LearningMode mode : {LearningMode::off, LearningMode::automatic}) {
    CAPTURE(mode);
    const Report report = solve_text(model, in_mode(mode, all_solutions()));
    CHECK(report.solutions().size() == expected.size());
    CHECK((report.distinct_solutions() == expected));
    CHECK(report.is_complete());
  }
}

}  // namespace

TEST_CASE("each builtin and its _reif and _imp forms have the solutions of its meaning") {
  for (const Meaning& meaning : builtin_meanings()) {
    const auto call = [&](const char* suffix, const char* control) {
      return meaning.name + suffix + "(" + meaning.arguments + control + ")";
    };
    check_call(meaning, call("", ""), [](bool holds, bool) { return holds; });
    check_call(meaning, call("_reif", ", r"), [](bool holds, bool r) { return holds == r; });
    check_call(meaning, call("_imp", ", r"), [](bool holds, bool r) { return holds || !r; });
    check_call(meaning, call("_reif", ", false"), [](bool holds, bool) { return !holds; });
    check_call(meaning, call("_imp", ", false"), [](bool, bool) { return true; });
    if (std::set<std::string>{"bool_and", "bool_or", "bool_xor", "array_bool_and", "array_bool_or"}
            .contains(meaning.name)) {
      check_call(meaning, call("", ", r"), [](bool holds, bool r) { return holds == r; });
    }
  }
}

TEST_CASE("every integer and Boolean builtin has a meaning to be tested against") {
  for (const auto part : {flatzinc::int_builtins(), flatzinc::bool_builtins()}) {
    for (const flatzinc::Builtin& builtin : part) {
      INFO(builtin.name);
      CHECK(std::any_of(builtin_meanings().begin(), builtin_meanings().end(),
                        [&](const Meaning& meaning) { return meaning.name == builtin.name; }));
    }
  }
}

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
