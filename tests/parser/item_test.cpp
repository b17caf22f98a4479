#include "tests/parser/support.hpp"

namespace facet::parser::test {

TEST_CASE("a constraint keeps its name, arguments and position") {
  const Model model = parse_items(
      "var int: x;\nconstraint int_le(x,3);\n  constraint clause([],[true,x,],);\n"
      "constraint int_le(1,x);");
  const auto constraints = model.constraints();
  REQUIRE(constraints.size() == 3);
  CHECK(located(model.file_name(), constraints[1].position, model.text(constraints[1].name)) ==
        "m.fzn:3:14: clause");
  CHECK(show(model, model[constraints[0].arguments]) == "$x,3");
  CHECK(show(model, model[constraints[1].arguments]) == "[],[true,$x]");
  CHECK(constraints[0].name == constraints[2].name);
}

TEST_CASE("predicate declarations are ignored") {
  CHECK(domains("predicate none();"
                "predicate p(var int: x, array [int] of var bool: b, array [1..3] of 1..5: c,"
                " array [int,int] of int: d, set of {1,2}: e, var set of int: f, 0.0..1.0: g,"
                " {1,3}: h, set of float: i, var 1..2: j);"
                "var float: x;") == "any");
  CHECK(parse_items("predicate p(array [int] of var bool: b :: promise_ctx_monotone :: output_var,"
                    " int: i :: a(1)) :: promise_total; var bool: x;")
            .outputs()
            .empty());
}

TEST_CASE("the solve item has a goal and an objective") {
  CHECK(parse_items("").solve().goal == Goal::satisfy);
  const Model minimum = parse_text("var int: x;\nsolve minimize x;", "m.fzn");
  CHECK(minimum.solve().goal == Goal::minimize);
  CHECK(minimum.solve().position.line == 2);
  CHECK(show(minimum, minimum.solve().objective) == "$x");
  const Model maximum = parse_text("solve maximize 2.5;", "m.fzn");
  CHECK(maximum.solve().goal == Goal::maximize);
  CHECK(show(maximum, maximum.solve().objective) == "2.5f");
  CHECK(error_of("var set of 1..2: s;\nsolve minimize s;") ==
        "m.fzn:2:1: the objective must be a number, but is a set variable");
}

TEST_CASE("items come in any order") {
  const Model model =
      parse_text("solve satisfy; constraint p(); var int: x; int: n = 1; constraint q(x,n);", "m");
  CHECK(show(model, model[model.constraints()[1].arguments]) == "$x,1");
}

TEST_CASE("there is exactly one solve item") {
  CHECK(error_of("var int: x;\n") == "m.fzn:2:1: the file ends without a solve item");
  CHECK(error_of("% größe") == "m.fzn:1:8: the file ends without a solve item");
  CHECK(error_of("\nsolve satisfy;\nsolve satisfy;") ==
        "m.fzn:3:1: a second solve item; the first is on line 2");
}

TEST_CASE("an array access is checked") {
  const std::string items = "array [1..2] of int: a = [5,6]; int: n = 1;\n";
  CHECK(resolved("a[1],[a[2]]", items) == "5,[6]");
  CHECK(error_of(items + "constraint p(a[0]);") ==
        "m.fzn:2:14: index 0 is outside the index set 1..2 of 'a'");
  CHECK(error_of(items + "constraint p(a[3]);") ==
        "m.fzn:2:14: index 3 is outside the index set 1..2 of 'a'");
  CHECK(error_of(items + "constraint p(n[1]);") == "m.fzn:2:14: 'n' is an integer, not an array");
  CHECK(error_of(items + "constraint p([1,a]);") ==
        "m.fzn:2:17: an array cannot be an element of an array");
}

TEST_CASE("a syntax error says what was found and what was expected") {
  CHECK(error_of("var int: x\nsolve satisfy;") ==
        "m.fzn:2:1: syntax error: found 'solve', expected '::', '=' or ';'");
  CHECK(error_of("var int x;") == "m.fzn:1:9: syntax error: found 'x', expected ':'");
  CHECK(error_of("constraint p(1 2);") ==
        "m.fzn:1:16: syntax error: found '2', expected '..', ',' or ')'");
  CHECK(error_of("constraint p([[1]]);") ==
        "m.fzn:1:15: syntax error: found '[', expected a name, an integer, a float, 'true', "
        "'false', '{' or ']'");
  CHECK(error_of("solve;") ==
        "m.fzn:1:6: syntax error: found ';', expected 'satisfy', 'minimize', 'maximize' or '::'");
  CHECK(error_of("include \"globals.mzn\";") ==
        "m.fzn:1:1: syntax error: found 'include', expected a declaration, a constraint or a "
        "solve item");
  CHECK(error_of("constraint p(1 + 2);") == "m.fzn:1:16: unexpected character '+'");
}

TEST_CASE("a file that is cut short says so") {
  CHECK(error_of("var int: long_name;\nconstraint p(long") ==
        "m.fzn:2:18: the file ends in the middle of an item; expected '[', ',' or ')'");
  const std::string text =
      "predicate p(var int: a); array [1..2] of float: w = [0.5,-1e3]; var {1,3}: x :: output_var;"
      "constraint p(x,w) :: note(\"a\\\"b\",[1..2]); solve minimize x;";
  CHECK(error_of(text) == "no error");
  for (std::size_t length = 0; length < text.size(); ++length) {
    CHECK(error_of(text.substr(0, length)).starts_with("m.fzn:1:"));
  }
}

}  // namespace facet::parser::test
