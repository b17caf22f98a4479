#include "tests/parser/support.hpp"

namespace facet::parser::test {

namespace {

std::string outputs(const Model& model) {
  std::string text;
  for (const Output& output : model.outputs()) {
    text += fmt::format("{}{}={} ", model.text(output.name), show<std::int64_t>(output.index_sets),
                        show(model, output.value));
  }
  return text;
}

std::string nested(int depth) {
  std::string text;
  for (int i = 0; i < depth; ++i) text += "seq_search([first,";
  text += "last";
  for (int i = 0; i < depth; ++i) text += "])";
  return "solve :: " + text + " satisfy;";
}

}  // namespace

TEST_CASE("outputs come in file order and mark their variables") {
  const Model model = parse_items(
      "var int: a; var int: b; var int: hidden;"
      "array [1..4] of var int: grid :: output_array([0..1,-3..-2]) = [a,7,7,a];"
      "var int: alias :: output_var :: output_var = b;"
      "var bool: fixed :: output_var = true;"
      "array [1..1] of int: constants :: output_array([1..1]) = [5];");
  CHECK(outputs(model) ==
        "grid{0..1,-3..-2}=[$a,7,7,$a] alias{}=$b fixed{}=true constants{1..1}=[5] ");
  CHECK(model.variables()[0].is_output);
  CHECK(model.variables()[1].is_output);
  CHECK_FALSE(model.variables()[2].is_output);
}

TEST_CASE("empty index sets are kept as written") {
  CHECK(outputs(parse_items("array [1..0] of var int: a :: output_array([1..0]) = [];"
                            "array [1..0] of var int: b :: output_array([1..9,5..2,{}]) = [];")) ==
        "a{1..0}=[] b{1..9,5..2,1..0}=[] ");
}

TEST_CASE("an output annotation must fit its declaration") {
  const auto error_for = [](const std::string& annotation) {
    return error_of("array [1..2] of var int: a ::\n" + annotation + " = [1,2];");
  };
  for (const std::string sets : {"1..3", "1..1", "1..0", "1..2,1..2", "1..2,0..4294967296",
                                 "-9223372036854775808..9223372036854775807"}) {
    CHECK(error_for("output_array([" + sets + "])") ==
          "m.fzn:2:1: output_array on 'a' has index sets that do not match its length, 2");
  }
  for (const std::string arguments : {"", "(1..2)", "([])", "([2])", "([{1,3}])", "([1..2],1)"}) {
    CHECK(error_for("output_array" + arguments) ==
          "m.fzn:2:1: output_array on 'a' needs one argument, a list of integer ranges");
  }
  CHECK(error_for("output_var") ==
        "m.fzn:2:1: output_var on 'a' needs a single value; an array takes output_array");
  CHECK(error_of("var int: x :: output_array([1..1]);") ==
        "m.fzn:1:15: output_array on 'x' needs an array; a single value takes output_var");
}

TEST_CASE("annotations nest, and an undeclared name in one is an annotation") {
  const Model model = parse_text(
      "int: n = 3; var int: x; array [1..2] of var int: v = [x,4];"
      "solve :: seq_search([int_search(v,first_fail,indomain_min),deeper([[n,v[2]],[]])])"
      ":: tags(\"a\",{3,5},2.5,true,\"b\") :: plain satisfy;",
      "m.fzn");
  CHECK(show(model, model[model.solve().annotations]) ==
        "seq_search([int_search([$x,4],first_fail(),indomain_min()),deeper([[3,4],[]])]),"
        "tags(<a>,{3..3,5..5},2.5f,true,<b>),plain()");
}

TEST_CASE("annotations that describe the source model are dropped") {
  const Model model = parse_items(
      "var int: x :: mzn_path(\"p\") :: mzn_check_var :: add_to_output :: is_reverse_map;"
      "constraint p(x) :: defines_var(x) :: domain :: mzn_constraint_name(\"c\") :: ctx_pos"
      " :: promise_total :: note(\"kept\") :: is_defined_var;"
      "var int: y; constraint q(y) :: maybe_partial;");
  CHECK(show(model, model[model.constraints()[0].arguments]) == "$x");
  CHECK(show(model, model[model.constraints()[0].annotations]) == "domain(),note(<kept>)");
  CHECK(model.constraints()[1].annotations.size == 0);
  CHECK(model.unknown_annotations().empty());
  CHECK_FALSE(model.variables()[1].is_introduced);
}

TEST_CASE("an unknown annotation on declarations is listed once") {
  const Model model = parse_items(
      "constraint p() :: mip;\nvar int: x :: mip;\nvar int: y :: mip :: remark(inner);"
      "constraint q();");
  const auto unknown = model.unknown_annotations();
  REQUIRE(unknown.size() == 2);
  CHECK(located("m", unknown[0].second, model.text(unknown[0].first)) == "m:2:15: mip");
  CHECK(located("m", unknown[1].second, model.text(unknown[1].first)) == "m:3:22: remark");
  CHECK(model.constraints()[1].annotations.size == 0);
}

TEST_CASE("deep nesting is an error, not a stack overflow") {
  // The outermost parenthesis is not nested.
  CHECK(error_of(nested(2000)) == "no error");
  CHECK(error_of(nested(100000)) == "m.fzn:1:36021: annotations are nested more than 4000 deep");
  std::string widest = "solve :: a(";
  for (int i = 0; i < 4000; ++i) widest += "1,a(";
  CHECK(error_of(widest + "1,1..2 union 3..4" + std::string(4001, ')') + " satisfy;") ==
        "no error");
}

TEST_CASE("an annotation takes any argument that MiniZinc can write") {
  const auto argument = [](const std::string& text) {
    const Model model = parse_text(
        "array [1..1] of string: s = [\"a\"]; array [1..2] of set of bool: t = [{true},1..0];"
        "solve :: 'my hint'(" +
            text + ") satisfy;",
        "m.fzn");
    return show(model, model[model.solve().annotations]);
  };
  CHECK(argument("{false,true},-infinity") == "'my hint'({0..1},-inff)");
  CHECK(argument("[1,<>],'a b',s,t") == "'my hint'([1,<>()],'a b'(),s(),t())");
  CHECK(argument("[|1,2|3,4|],[||]") == "'my hint'([1,2,3,4],[])");
  CHECK(argument("(1,true),(a:1,b:2),[0:7,1:8]") == "'my hint'([1,true],[1,2],[7,8])");
}

}  // namespace facet::parser::test
