#include <cmath>

#include <fmt/format.h>

#include "tests/support/catch.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

using Texts = std::vector<std::string>;

/// A model over the named floats, all shown and all of one type.
std::string float_model(const std::string& type, const std::string& names, const Texts& constraints,
                        const std::string& goal = "satisfy") {
  std::string text;
  for (const char name : names) text += fmt::format("var {}: {} :: output_var;\n", type, name);
  for (const std::string& call : constraints) text += "constraint " + call + ";\n";
  return text + "solve " + goal + ";\n";
}

Texts all_of(const std::string& text) {
  const Report report = solve_text(text, all_solutions());
  CHECK((report.is_complete() || report.is_unsatisfiable()));
  return report.solutions();
}

std::string last_of(const std::string& text) {
  const Texts found = solve_text(text).solutions();
  return found.empty() ? "none" : found.back();
}

double value_of(const std::string& solution, const std::string& name) {
  return std::stod(solution.substr(solution.find(name + " = ") + name.size() + 3));
}

}  // namespace

TEST_CASE("linear systems over unbounded floats have one solution, in short decimals") {
  CHECK(all_of(float_model("float", "uv",
                           {"float_lin_eq([1.0,1.0],[u,v],4.0)",
                            "float_lin_eq([2,-2],[u,v],2)"})) == Texts{"u = 2.5; v = 1.5;"});
  CHECK(
      all_of(float_model("float", "xy", {"float_plus(x,y,1)", "float_lin_eq([1,-1],[x,y],0.3)"})) ==
      Texts{"x = 0.65; y = 0.35;"});
  CHECK(last_of(
            float_model("float", "xyz",
                        {"float_lin_eq([1,1,1],[x,y,z],0.5)", "float_lin_eq([1,-2,1],[x,y,z],-7)",
                         "float_lin_eq([3,1,-1],[x,y,z],-7.5)"})) == "x = -3.0; y = 2.5; z = 1.0;");
}

TEST_CASE("an unbounded float takes a value of moderate size") {
  CHECK(last_of(float_model("float", "x", {"float_lt(10,x)"})) == "x = 100.0;");
  CHECK(last_of(float_model("float", "x", {"float_lt(x,-1000)"})) == "x = -10000.0;");
}

TEST_CASE("rounding does not hide a solution") {
  const std::string third = last_of(float_model("float", "x", {"float_lin_eq([3],[x],1)"}));
  CHECK(std::abs(value_of(third, "x") - 1.0 / 3) < 1e-15);
  CHECK(all_of(float_model("float", "x", {"float_times(x,x,2)"})).size() == 2);
  CHECK(all_of(float_model("0.3..0.3", "x", {"float_plus(0.1,0.2,x)"})) == Texts{"x = 0.3;"});
  CHECK(all_of(float_model("-1.0..10.0", "x", {"float_sin(x,0)"})).size() == 4);
  CHECK(all_of(float_model("0.0..3.0", "x", {"float_tan(x,1)"})).size() == 1);
}

TEST_CASE("comparisons are exact") {
  const std::string two = "1.0..1.0000000000000002";
  CHECK(all_of(float_model(two, "x", {"float_lt(1,x)"})) == Texts{"x = 1.0000000000000002;"});
  CHECK(all_of(float_model(two, "x", {"float_lin_ne([1],[x],1)"})) ==
        Texts{"x = 1.0000000000000002;"});
  CHECK(all_of(float_model(two, "xyz", {"float_lt(x,y)", "float_lt(y,z)"})).empty());
  CHECK(all_of(float_model("float", "x", {"float_ne(x,x)"})).empty());
}

TEST_CASE("arithmetic on short numbers has no tolerance") {
  CHECK(last_of(float_model("float", "z", {"float_times(2,3,z)", "float_ne(z,6)"})) == "none");
  CHECK(last_of(float_model("float", "z", {"float_sqrt(4,z)", "float_lt(z,2)"})) == "none");
  CHECK(last_of(float_model("float", "xy",
                            {"float_times(x,y,0)", "float_lt(0,x)", "float_lt(0,y)"})) == "none");
}

TEST_CASE("a function is false where it is undefined or overflows") {
  for (const char* call : {"float_div(0,0,x)", "float_ln(0,x)", "float_sqrt(-1,x)",
                           "float_pow(-8,0.5,x)", "float_pow(0,-1,x)", "float_exp(1000,x)",
                           "float_exp(x,0)", "float_asin(2,x)", "float_times(1e200,1e200,x)"}) {
    INFO(call);
    CHECK(last_of(float_model("float", "x", {call})) == "none");
  }
}

TEST_CASE("a computed float rounds one way only") {
  CHECK(all_of("var int: n :: output_var;" +
               float_model("float", "x", {"float_times(0.1,30,x)", "float_ceil(x,n)"})) ==
        Texts{"n = 3; x = 3.0;"});
  CHECK(all_of("var int: n :: output_var;" + float_model("", "", {"float_round(-2.5,n)"})) ==
        Texts{"n = -3;"});
}

TEST_CASE("domains with gaps, and literals in the output") {
  CHECK(all_of(float_model("{0.5,1e30,-2.0}", "x", {})).size() == 3);
  CHECK(all_of(float_model("2.0..1.0", "x", {})).empty());
  CHECK(last_of("var 1e30..1e30: x; array[1..2] of var float: a :: output_array([1..2]) = [x, 2.0];"
                "solve satisfy;") == "a = array1d(1..2, [1.0e+30, 2.0]);");
}

TEST_CASE("a linear program ends on its vertex") {
  const Report report =
      solve_text(float_model("0.0..100.0", "xyz",
                             {"float_lin_le([1,1],[x,y],4)", "float_lin_le([1,3],[x,y],7)",
                              "float_lin_eq([2,3,-1],[x,y,z],0)"},
                             "maximize z"),
                 with_statistics());
  CHECK(report.solutions() == Texts{"x = 2.5; y = 1.5; z = 9.5;"});
  CHECK(report.is_complete());
  CHECK(report.statistic("objective") == "9.5");
  CHECK(report.statistic("objectiveBound") == "9.5");
  CHECK(report.statistic("floatVariables") == "3");
}

TEST_CASE("a float objective does not crawl") {
  const Texts split = all_of(float_model(
      "0.0..1000.0", "x", {}, ":: float_search([x],1e-9,input_order,indomain_split) maximize x"));
  CHECK(split.back() == "x = 1000.0;");
  CHECK(split.size() < 1000);
  const Texts whole =
      all_of("var 0..1000000000: n;" + float_model("float", "x", {"int2float(n,x)"}, "maximize x"));
  CHECK(value_of(whole.back(), "x") >= 1e9 - 1);
  CHECK(whole.size() < 1000);
  CHECK(last_of(float_model("float", "x", {"float_le(-2.5,x)"}, "minimize x")) == "x = -2.5;");
  CHECK(last_of(float_model("", "", {}, "minimize 1.5")).empty());
}

TEST_CASE("float_search sets the order and the precision of enumeration") {
  const auto found = [](const std::string& choice) {
    return all_of(
        float_model("0.0..1.0", "x", {},
                    ":: float_search([x],0.1,first_fail," + choice + ",complete) satisfy"));
  };
  const Texts upward = found("indomain_split");
  CHECK(upward.front() == "x = 0.0;");
  CHECK(upward.size() >= 8);
  CHECK(upward.size() <= 11);
  CHECK(found("indomain_reverse_split").front() == "x = 1.0;");
}

TEST_CASE("a bad float call is refused") {
  using Catch::Matchers::EndsWith;
  const auto refusal = [](const std::string& call) {
    return refusal_of("var 0..1: n;" + float_model("float", "x", {call}));
  };
  CHECK_THAT(refusal("float_le(x,n)"),
             EndsWith("expected a float, but found the integer variable 'n'"));
  CHECK_THAT(refusal("float_lin_le([1.0,2.0],[x],0.0)"), EndsWith("unequal lengths, 2 and 1"));
  CHECK_THAT(refusal("float_dom(x,[1.0])"), EndsWith("the bounds must come in pairs"));
}

}  // namespace facet::test
