#include "tests/parser/support.hpp"

namespace facet::parser::test {

TEST_CASE("integers are decimal, hexadecimal or octal") {
  CHECK(resolved("0,-0,42,-42,010,-009") == "0,0,42,-42,10,-9");
  CHECK(resolved("0x1B,-0xff,0x1e5,0o17,-0o12") == "27,-255,485,15,-10");
}

TEST_CASE("any 64-bit integer is a literal") {
  const std::string limits =
      "2147483647,2147483648,-2147483648,-2147483649,9223372036854775807,-9223372036854775808";
  CHECK(resolved(limits) == limits);
  CHECK(resolved("-0x8000000000000000,00000000000000000000000007") == "-9223372036854775808,7");
  for (const std::string literal :
       {"9223372036854775808", "-9223372036854775809", "18446744073709551619", "0x8000000000000000",
        "0o2000000000000000000000"}) {
    CHECK(error_of("int: n = " + literal + ";") ==
          "m.fzn:1:10: the integer " + literal + " does not fit in 64 bits");
  }
  CHECK(error_of("int: n = " + std::string(500, '9') + ";") ==
        "m.fzn:1:10: the integer " + std::string(60, '9') + "... does not fit in 64 bits");
}

TEST_CASE("floats have a point, an exponent or both") {
  CHECK(resolved("2.5,-1.0,25e-2,3.0E+1,1e3,-0.0") == "2.5f,-1f,0.25f,30f,1000f,-0f");
  CHECK(resolved("1.7976931348623157e308,5e-324,1e-999") == "1.7976931348623157e+308f,5e-324f,0f");
  CHECK(error_of("float: f = -1.8e308;") ==
        "m.fzn:1:12: the float -1.8e308 is too large to represent");
}

TEST_CASE("a malformed number is named") {
  for (const std::string literal : {"12ab", "0x", "0o8", "1e", "1.5f", "0X1F"}) {
    CHECK(error_of("int: n = " + literal + ";") ==
          "m.fzn:1:10: '" + literal + "' is not a well-formed number");
  }
  CHECK(error_of("float: f = 1.;") == "m.fzn:1:13: unexpected character '.'");
}

TEST_CASE("sets become sorted, merged ranges") {
  CHECK(resolved("1..5,-3..-3,5..4,{}") == "{1..5},{-3..-3},{},{}");
  CHECK(resolved("{7,3,1,2,3,9,8,-1}") == "{-1..-1,1..3,7..9}");
  CHECK(resolved("{9223372036854775807,-9223372036854775808,-9223372036854775808}") ==
        "{-9223372036854775808..-9223372036854775808,9223372036854775807..9223372036854775807}");
  CHECK(resolved("1.0..5.0,1..2.5,0.5..2,2.0..1.0") == "{1..5}f,{1..2.5}f,{0.5..2}f,{}f");
  CHECK(resolved("{2.0,1.0,2.0,3}") == "{1..1,2..2,3..3}f");
}

TEST_CASE("sets that share a cache entry stay distinct") {
  std::string sets;
  std::string expected;
  for (int i = 0; i < 10000; ++i) {
    sets += fmt::format("{}..{},", i % 100, 100 + i / 100);
    expected += fmt::format("{{{}..{}}},", i % 100, 100 + i / 100);
  }
  CHECK(resolved(sets + "0") == expected + "0");
}

TEST_CASE("MiniZinc's unbounded ranges and unions are read") {
  CHECK(resolved("-infinity..5,5..infinity") ==
        "{-4611686018427387903..5},{5..4611686018427387903}");
  CHECK(resolved("-infinity..+infinity") == "{-4611686018427387903..4611686018427387903}");
  CHECK(resolved("4.0..infinity union -infinity..2.0") == "{-inf..2,4..inf}f");
  CHECK(resolved("7..9 union {1,6} union 2..3 union 8..8") == "{1..3,6..9}");
  CHECK(resolved("infinity", "int: infinity = 99;") == "99");
  CHECK(error_of("constraint p(1..2 union 3.0..4.0);") ==
        "m.fzn:1:14: a union mixes integers and floats");
}

TEST_CASE("infinity is a float, but no variable's value") {
  CHECK(resolved("a,infinity", "array [1..2] of float: a = [-infinity,infinity];") ==
        "[-inff,inff],inff");
  CHECK(error_of("var float: x = infinity;") ==
        "m.fzn:1:16: the value of 'x' is infinite, which no variable can be");
  CHECK(error_of("solve minimize -infinity;") == "m.fzn:1:1: the objective cannot be infinite");
}

TEST_CASE("strings have C's escapes") {
  const auto decoded = [](const std::string& literal) {
    const Model model = parse_text("solve :: s(" + literal + ") satisfy;", "m.fzn");
    const Annotation& annotation = model.annotation(model[model.solve().annotations][0]);
    return std::string(model.string(model[annotation.arguments][0]));
  };
  CHECK(decoded(R"("")").empty());
  CHECK(decoded(R"("50% of \"a\"; ends in \\")") == "50% of \"a\"; ends in \\");
  CHECK(decoded(R"("\n\t\r\'\x41\1012\q\xz")") == "\n\t\r'AA2qxz");
  CHECK(decoded("\"größe\"") == "größe");
  CHECK(error_of("solve :: s(\"open) satisfy;\n\"") ==
        "m.fzn:1:12: the string has no closing quote");
}

}  // namespace facet::parser::test
