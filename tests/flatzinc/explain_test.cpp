#include <fmt/format.h>

#include "tests/support/catch.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

using Lines = std::vector<std::string>;

Report explained(const std::string& text) {
  flatzinc::Options options;
  options.explains = true;
  return solve_text(text, options);
}

std::string named(const std::string& name) {
  return fmt::format(R"( :: mzn_constraint_name("{}");)", name);
}

/// In line `line` of bakery.mzn, with more frames after the item's own.
std::string at(int line, const std::string& item, const std::vector<std::string>& frames = {}) {
  std::string path = fmt::format("/home/bakery.mzn|{0}|1|{0}|9|{1};", line, item);
  for (const std::string& frame : frames)
    path +=
        frame.find(".mzn") == std::string::npos ? "/home/bakery.mzn|1|1|1|1|" + frame + ';' : frame;
  return fmt::format(R"( :: mzn_path("{}"))", path);
}

const std::string digits =
    "var 0..9: x :: output_var; var 0..9: y :: output_var; var 0..9: z :: output_var;\n";

}  // namespace

TEST_CASE("a conflict gives the names, and says how to get the places") {
  const Report report =
      explained(digits + "constraint int_lt(x, y)" + named("first") + "constraint int_ne(x, z)" +
                named("idle") + "constraint int_lt(y, z)" + named("first") +
                "\nconstraint int_lt(z, x); solve satisfy;");
  CHECK(report.out ==
        "=====UNSATISFIABLE=====\n% conflict: first\n% conflict: int_lt (m.fzn:3) on x, z\n"
        "% note: for places in the model and loop values, give MiniZinc --keep-paths\n");
}

TEST_CASE("a path gives the place, the kind and the loop values that take part") {
  const auto piece = [](const char* call, const char* i, const char* name = "") {
    return fmt::format(R"(constraint {}{} :: mzn_expression_name("{}");)", call,
                       at(12, "ca|forall", {"ac", i, "ca|sum", "ac", "k=7"}), name);
  };
  const Report report = explained(
      digits + piece("int_lt(x, y)", "i=1") + piece("int_ne(x, 4)", "i=2") +
      piece("int_lt(y, z)", "i=3", "last") + "constraint int_lt(z, x)" +
      at(15, R"(ca|\\61@lex_less)", {"lex.mzn|1|1|1|1|ca|forall;", "lex.mzn|1|1|1|1|ac;", "j=2"}) +
      "; solve satisfy;");
  CHECK(report.out ==
        "=====UNSATISFIABLE=====\n% conflict: forall (bakery.mzn:12) for i=1; i=3 (last)\n"
        "% conflict: lex_less (bakery.mzn:15)\n");
}

TEST_CASE("a definition is not blamed on the item that happened to make it") {
  const std::string mark = GENERATE(" :: defines_var(p)", "");
  const Report report =
      explained(digits + "var 0..81: p :: var_is_introduced; constraint int_times(x, y, p)" + mark +
                named("maker") + "constraint int_ne(p, z)" + named("maker") +
                "constraint int_lin_eq([1, 1], [p, z], 91)" + named("user") + "solve satisfy;");
  CHECK(report.comments("conflict") == Lines{"user"});
}

TEST_CASE("a definition that a constraint was folded into is blamed") {
  const Report report = explained(digits +
                                  "var 50..81: p :: var_is_introduced;\n"
                                  "constraint int_times(x, y, p) :: defines_var(p);"
                                  "constraint int_lin_le([1, 1], [x, y], 12)" +
                                  named("small") + "solve satisfy;");
  CHECK(report.comments("conflict") == Lines{"int_times (m.fzn:3) on x, y", "small"});
}

TEST_CASE("the constraints on a local variable count as one") {
  const Report report = explained(
      digits + "var 0..9: t :: var_is_introduced; constraint int_lt(x, t)" + named("gap") +
      "constraint int_lt(t, y); constraint int_le(y, x)" + named("order") + "solve satisfy;");
  CHECK(report.comments("conflict") == Lines{"gap", "order"});
}

TEST_CASE("bounds that take part are named as in the model") {
  const Report report = explained(
      "var 1..5: a; var 1..5: b; var 2..9: c; var {0, 2}: h" + at(4, "id|hidden", {"il|2"}) +
      "; array [1..4] of var int: grid :: output_array([0..1, 1..2]) = [1, a, b, c];"
      "constraint int_lin_le([-1, -1, 1], [a, b, c], -9); solve satisfy;");
  CHECK(report.comments("bounds") == Lines{"grid[0,2] <= 5, grid[1,1] <= 5, grid[1,2] >= 2"});
  CHECK(explained("var {0, 2}: h" + at(4, "id|hidden", {"il|2"}) +
                  "; constraint int_eq(h, 1); solve satisfy;")
            .comments("bounds") == Lines{"element 3 of hidden in {0, 2} (bakery.mzn:4)"});
  CHECK(explained("var 0.0..1.5: f; constraint float_lin_eq([2.0], [f], 4.0); solve satisfy;")
            .comments("bounds") == Lines{"f <= 1.5"});
}

TEST_CASE("declarations that cannot hold are a conflict with no members") {
  const Report report = explained("var 3..1: x; constraint int_le(x, 5); solve satisfy;");
  CHECK(report.out ==
        "=====UNSATISFIABLE=====\n% bounds: x has no value\n"
        "% note: the declarations alone cannot hold\n");
}

TEST_CASE("no name can leave its comment line") {
  const Report report = explained(digits + "constraint int_lt(x, x)" +
                                  named(R"(a \"b\"\n----------\n)") + "solve satisfy;");
  CHECK(report.comments("conflict") == Lines{R"(a "b"\n----------\n)"});
  CHECK(report.solutions().empty());
}

TEST_CASE("FlatZinc-JSON is explained too") {
  const Report report = explained(R"({"variables": {"x": {"type": "int", "domain": [[0, 3]]},
    "p": {"type": "int", "domain": [[0, 9]], "introduced": true}}, "arrays": {}, "constraints": [
    {"id": "int_abs", "args": ["x", "p"], "defines": "p"},
    {"id": "int_lt", "args": ["p", "x"],
     "ann": [{"id": "mzn_constraint_name", "args": [{"string": "odd"}]}]}],
    "output": ["x"], "solve": {"method": "satisfy"}})");
  CHECK(report.comments("conflict") == Lines{"odd"});
}

TEST_CASE("a satisfiable model prints the same with --explain") {
  const std::string text =
      digits + "constraint int_lt(x, y)" + named("first") + "solve maximize x;";
  CHECK(explained(text).out == solve_text(text).out);
}

TEST_CASE("assumptions hold, and a core comes before the status") {
  const std::string text = digits +
                           "var bool: a; var bool: b; var bool: c;"
                           "array [1..1] of var bool: wish :: output_array([5..5]) = [c];"
                           "constraint int_le_imp(x, 2, a); constraint int_le_imp(y, 2, b);"
                           "constraint int_le_imp(5, x, c);";
  const std::string refuted = "=====UNSATISFIABLE=====\n";
  CHECK(solve_text(text + "constraint fzn_assume([a, b, c]); solve satisfy;").out ==
        "%%%mzn-core: [a, c]\n" + refuted);
  CHECK(solve_text(text + "constraint fzn_assume([a]); solve :: assume([b, c]) satisfy;").out ==
        "%%%mzn-core: [a, wish[5]]\n" + refuted);
  CHECK(solve_text(text + "constraint fzn_assume([a, false]); solve satisfy;").out ==
        "%%%mzn-core: [false]\n" + refuted);
  CHECK(solve_text(text + "constraint fzn_assume([a]); constraint int_lt(z, z); solve satisfy;")
            .out == "%%%mzn-core: []\n" + refuted);
  CHECK(solve_text(text + "constraint fzn_assume([a, b]); solve maximize y;")
            .out.ends_with("----------\n%%%mzn-core: [b, y > 2]\n==========\n"));
  const Report listing =
      solve_text(text + "constraint fzn_assume([b, c]); solve satisfy;", all_solutions());
  CHECK(listing.solutions().size() == 5 * 3 * 10);
  CHECK(listing.out.find("core") == std::string::npos);
  CHECK(explained(text + "constraint fzn_assume([a, b, c]); solve satisfy;").comments("conflict") ==
        Lines{"int_le_imp (m.fzn:2) on x, a", "int_le_imp (m.fzn:2) on x, wish[5]",
              "assume (m.fzn:2) on a", "assume (m.fzn:2) on wish[5]"});
}

}  // namespace facet::test
