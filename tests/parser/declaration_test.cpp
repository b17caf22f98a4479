#include "tests/parser/support.hpp"

namespace facet::parser::test {

namespace {

bool contradicts(const std::string& items) { return parse_items(items).has_contradiction(); }

}  // namespace

TEST_CASE("a variable keeps its name, type, position and domain") {
  const std::string items =
      "var bool: b;\nvar int: i; var {5,1,2}: j; var float: f; var 0.5..2.0: g;"
      "var set of 1..3: s; var set of int: t;";
  CHECK(domains(items) == "{0..1} any {1..2,5..5} any {0.5..2}f {1..3} any");
  const Model model = parse_items(items);
  std::vector<Type> types;
  for (const Variable& variable : model.variables()) types.push_back(variable.type);
  CHECK(types == std::vector{Type::boolean, Type::integer, Type::integer, Type::floating,
                             Type::floating, Type::set, Type::set});
  CHECK(model.text(model.variables()[1].name) == "i");
  CHECK(model.variables()[1].position.line == 2);
  CHECK(model.variables()[1].position.column == 10);
  CHECK_FALSE(model.has_contradiction());
}

TEST_CASE("parameters resolve to their values") {
  CHECK(resolved("b,n,m,f,s,t,a",
                 "bool: b = true; int: n = 4; int: m = n; float: f = 0.5; set of int: s = {1,3};"
                 "set of float: t = {}; array [1..2] of set of int: a = [s,1..2];") ==
        "true,4,4,0.5f,{1..1,3..3},{}f,[{1..1,3..3},{1..2}]");
}

TEST_CASE("every use of a named array has one handle") {
  const Model model = parse_items("array [1..2] of int: a = [1,2]; constraint p(a,a);");
  const auto arguments = model[model.constraints()[0].arguments];
  CHECK(arguments[0] == arguments[1]);
}

TEST_CASE("an alias is the same variable, and narrows it") {
  const std::string chain = "var 0..9: a; var 2..7: b = a; var {1,3,4,7,8}: c = b; var int: d = c;";
  CHECK(resolved("a,b,c,d", chain) == "$a,$a,$a,$a");
  CHECK(domains(chain) == "{3..4,7..7}");
  CHECK(domains("var int: a; var 1..2: b = a;") == "{1..2}");
  CHECK(domains("var {1,2,3,6,7,9}: a; var {0,1,3,4,5,6,9}: b = a;") == "{1..1,3..3,6..6,9..9}");
  CHECK(domains("var 0.0..2.0: a; var 1.5..3.0: b = a;") == "{1.5..2}f");
  CHECK(domains("var set of 1..5: a; var set of {2,9}: b = a;") == "{2..2}");
  CHECK(domains("var 1..5: a; var 1..5: b; var 2..3: c = a;") == "{2..3} {1..5}");
}

TEST_CASE("an assigned variable resolves to the literal") {
  const std::string items = "var 1..5: x = 3; var bool: b = false; var set of 1..3: s = {1,3};";
  CHECK(resolved("x,b,s", items) == "3,false,{1..1,3..3}");
  CHECK(parse_items(items).variables().empty());
  CHECK_FALSE(contradicts(items));
}

TEST_CASE("an array's type constrains its elements") {
  CHECK(domains("var 0..9: a; var int: b; array [1..3] of var 2..4: v = [a,3,b];") ==
        "{2..4} {2..4}");
}

TEST_CASE("a conflict between declarations is a contradiction, not an error") {
  CHECK(contradicts("var 5..4: x;"));
  CHECK(domains("var 5..4: x;") == "{}");
  CHECK(contradicts("var 2.0..1.0: x;"));
  CHECK(contradicts("var {2,4,9}: x = 5;"));
  CHECK(contradicts("var 0.0..1.0: x = 2;"));
  CHECK(contradicts("var set of {1,3}: s = 1..3;"));
  CHECK(contradicts("var 1..2: x; var 3..4: y = x;"));
  CHECK(contradicts("array [1..2] of var 1..3: a = [1,4];"));
  CHECK_FALSE(contradicts("var set of 1..0: s; var set of 1..0: t = {};"));
  CHECK_FALSE(contradicts("array [1..0] of var 5..4: a = [];"));
}

TEST_CASE("an integer given for a float is converted") {
  CHECK(resolved("f,x,a,b,c",
                 "float: f = 1; var 0.0..5.0: x = 2; array [1..2] of int: a = [3,4];"
                 "array [1..2] of float: b = a; array [1..3] of var float: c = [0.5,6,x];") ==
        "1f,2f,[3,4],[3f,4f],[0.5f,6f,2f]");
}

TEST_CASE("an array of variables without a value makes fresh ones") {
  CHECK(resolved("x,x[2]", "array [1..3] of var 1..4: x;") == "[$x[1],$x[2],$x[3]],$x[2]");
  CHECK(domains("array [1..2] of var 1..4: x; var 2..2: y = x[1];") == "{2..2} {1..4}");
}

TEST_CASE("a size beyond the limits is refused before anything is made") {
  CHECK(error_of("array [1..2000000000] of var int: x;") ==
        "m.fzn:1:8: an array may have at most 500000000 elements, but this one has 2000000000");
  CHECK(error_of("var int: y;\narray [1..100000000] of var int: x;") ==
        "m.fzn:2:34: 'x' has 100000000 elements, but a model may have at most 100000000 variables");
}

TEST_CASE("a variable is introduced only if all of its names are") {
  const Model model = parse_items(
      "var int: a :: var_is_introduced; var int: a2 :: is_defined_var = a;"
      "var int: b :: is_defined_var; var int: b2 = b;"
      "var int: c; var int: c2 :: var_is_introduced = c;"
      "array [1..1] of var int: v = [a];");
  CHECK(model.variables()[0].is_introduced);
  CHECK_FALSE(model.variables()[1].is_introduced);
  CHECK_FALSE(model.variables()[2].is_introduced);
}

TEST_CASE("variables stay within the supported range") {
  const std::string range = "-4611686018427387903..4611686018427387903";
  const std::string outside = ", outside the supported range " + range;
  CHECK(domains("var " + range + ": x;") == "{" + range + "}");
  CHECK(resolved("n", "int: n = 9223372036854775807;") == "9223372036854775807");
  CHECK(error_of("var 0..4611686018427387904:\nx;") ==
        "m.fzn:2:1: the domain of 'x' reaches 4611686018427387904" + outside);
  CHECK(error_of("var set of {-4611686018427387904,0}:\ns;") ==
        "m.fzn:2:1: the domain of 's' reaches -4611686018427387904" + outside);
  CHECK(error_of("var int: x = 4611686018427387904;") ==
        "m.fzn:1:14: the value of 'x' reaches 4611686018427387904" + outside);
  CHECK(error_of("array [1..2] of var int: a = [0,-4611686018427387904];") ==
        "m.fzn:1:30: the value of 'a' reaches -4611686018427387904" + outside);
}

TEST_CASE("a value must have the declared type") {
  CHECK(error_of("int: n = 1.5;") ==
        "m.fzn:1:10: 'n' is declared as int, but its value is a float");
  CHECK(error_of("var bool: b = 1;") ==
        "m.fzn:1:15: 'b' is declared as var bool, but its value is an integer");
  CHECK(error_of("var int: x;\nint: n = x;") ==
        "m.fzn:2:10: 'n' is declared as int, but its value is an integer variable");
  CHECK(error_of("var bool: b;\nvar 0..1: x = b;") ==
        "m.fzn:2:15: 'x' is declared as var int, but its value is a Boolean variable");
  CHECK(error_of("set of int: s = [1];") ==
        "m.fzn:1:17: 's' is declared as set of int, but its value is an array");
  CHECK(error_of("array [1..2] of int: a = [1,true];") ==
        "m.fzn:1:26: 'a' is declared as an array of int, but element 2 is a Boolean");
  CHECK(error_of("array [1..2] of int: a = 1..2;") ==
        "m.fzn:1:26: 'a' is declared as an array, but its value is a set of integers");
  CHECK(error_of("var set of 1.0..2.0: s;") ==
        "m.fzn:1:22: 's' is a set variable, so its elements must be integers");
  CHECK(error_of("int: n;") == "m.fzn:1:6: the parameter 'n' has no value");
}

TEST_CASE("an array must match its index set") {
  CHECK(error_of("array [1..3] of int: a = [1,2];") ==
        "m.fzn:1:26: 'a' has the index set 1..3, but its value has length 2");
  CHECK(error_of("array [0..1] of int: a = [1,2];") ==
        "m.fzn:1:8: an array's index set must start at 1, but is 0..1");
}

}  // namespace facet::parser::test
