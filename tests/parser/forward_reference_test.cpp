#include "tests/parser/support.hpp"

namespace facet::parser::test {

TEST_CASE("a constraint and the solve item may use names that come later") {
  const Model model = parse_text(
      "solve :: s(v,[x,v[2]],plain) :: x maximize x; constraint p(x,[n,v[1]],v) :: x;"
      "var int: x; int: n = 7; array [1..2] of var int: v;",
      "m.fzn");
  CHECK(show(model, model.solve().objective) == "$x");
  CHECK(show(model, model[model.solve().annotations]) == "s([$v[1],$v[2]],[$x,$v[2]],plain()),x()");
  CHECK(show(model, model[model.constraints()[0].arguments]) == "$x,[7,$v[1]],[$v[1],$v[2]]");
}

TEST_CASE("a declaration may use names that come later, and keeps its meaning") {
  const std::string items =
      "array [1..2] of var 0..6: v :: output_array([0..1]) = [a,n]; var 2..9: a = b;"
      "var int: b = c; int: n = 3; var int: c; array [1..1] of float: w = [n];";
  CHECK(resolved("v,v[1],w", items) == "[$c,3],$c,[3f]");
  CHECK(domains(items) == "{2..6}");
  const Model model = parse_items(items);
  REQUIRE(model.outputs().size() == 1);
  CHECK(show(model, model.outputs()[0].value) == "[$c,3]");
  CHECK(model.outputs()[0].index_sets == std::vector<IntRange>{{0, 1}});
  CHECK(parse_items("var 1..2: x = n; int: n = 3;").has_contradiction());
}

TEST_CASE("a long chain of later names does not exhaust the stack") {
  std::string items;
  for (int i = 0; i < 100000; ++i) items += fmt::format("var int: x{} = x{};", i, i + 1);
  CHECK(resolved("x0", items + "var int: x100000;") == "$x100000");
}

TEST_CASE("a later name is checked where it is used") {
  const std::string later = "\narray [1..1] of int: a = [1]; var set of 1..2: s; solve satisfy;";
  CHECK(error_of("constraint p([a]);" + later) ==
        "m.fzn:1:15: an array cannot be an element of an array");
  CHECK(error_of("constraint p(a[2]);" + later) ==
        "m.fzn:1:14: index 2 is outside the index set 1..1 of 'a'");
  CHECK(error_of("int: n = a;" + later) ==
        "m.fzn:1:10: 'n' is declared as int, but its value is an array");
  CHECK(error_of("int: n = a[1]; int: n = a[1];" + later) == "m.fzn:1:21: 'n' is already declared");
  CHECK(error_of("int: m = n; int: n = m;") == "m.fzn:1:22: 'm' is defined in terms of itself");
  CHECK(error_of("solve minimize s; var set of 1..2: s;") ==
        "m.fzn:1:1: the objective must be a number, but is a set variable");
}

}  // namespace facet::parser::test
