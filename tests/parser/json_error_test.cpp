#include "tests/parser/support.hpp"

namespace facet::parser::test {

namespace {

/// The error in a model whose section `key` holds `content`, which starts line 2.
std::string error_in(const std::string& key, const std::string& content) {
  const std::pair<std::string, std::string> sections[] = {{"variables", "{}"},
                                                          {"arrays", "{}"},
                                                          {"constraints", "[]"},
                                                          {"output", "[]"},
                                                          {"solve", R"({"method": "satisfy"})"}};
  std::string text = "{";
  for (const auto& [name, usual] : sections) {
    text += fmt::format("\"{}\":{},", name, name == key ? "\n" + content : usual);
  }
  text.back() = '}';
  return error_of(text);
}

/// The argument starts at 2:20.
std::string error_in_argument(const std::string& argument) {
  return error_in("constraints", R"([{"id":"p","args":[)" + argument + "]}]");
}

}  // namespace

TEST_CASE("malformed JSON is located and explained") {
  CHECK(error_of(R"({"a": 1 "b": 2})") ==
        "m.fzn:1:9: malformed JSON: unexpected string literal; expected '}'");
  CHECK(error_of(R"({"a": 1,})") ==
        "m.fzn:1:9: malformed JSON: unexpected '}'; expected string literal");
  CHECK(error_in_argument("tru") == "m.fzn:2:20: malformed JSON: invalid literal");
  CHECK(error_in_argument(R"("\q")") ==
        "m.fzn:2:20: malformed JSON: invalid string: forbidden character after backslash");
  CHECK(error_of("{} x") == "m.fzn:1:4: the file goes on after the JSON object ends");
  CHECK(error_of(std::string("{}\0x", 4)) == "m.fzn:1:3: unexpected byte 0x00");
  CHECK(error_of(" [1]") == "m.fzn:1:2: a FlatZinc-JSON model must be an object");
}

TEST_CASE("JSON that is cut short says so, wherever the cut") {
  CHECK(error_of("{\"output\": [\n\"x") ==
        "m.fzn:2:3: the file is cut short inside the array that starts at 1:12");
  const std::string whole = R"({"variables": {"x": {"type": "float", "defined": true,)"
                            R"( "domain": [[-1.5e3, infinity]]}}, "version": "1.0"})";
  for (std::size_t length = 1; length < whole.size(); ++length) {
    const std::string error = error_of(whole.substr(0, length));
    CAPTURE(error);
    CHECK(error.starts_with(fmt::format("m.fzn:1:{}: the file is cut short", length + 1)));
  }
}

TEST_CASE("JSON numbers that do not fit are refused") {
  for (const std::string number :
       {"9223372036854775808", "-9223372036854775809", "18446744073709551616"}) {
    CHECK(error_in_argument(number) ==
          "m.fzn:2:20: the integer " + number + " does not fit in 64 bits");
  }
  CHECK(error_in_argument("1e999") == "m.fzn:2:20: the float 1e999 is too large to represent");
}

TEST_CASE("a JSON value of the wrong shape is named") {
  CHECK(error_in("arrays", "[]") == R"(m.fzn:2:1: "arrays" must be an object, but is an array)");
  CHECK(error_in("constraints", "[3]") ==
        "m.fzn:2:2: a constraint must be an object, but is an integer");
  CHECK(error_in("output", "[null]") == "m.fzn:2:2: an output must be a string, but is null");
  CHECK(error_in("variables", R"({"x":{"type":"real"}})") ==
        R"(m.fzn:2:14: "type" must be "bool", "int", "float" or "set of int", but is "real")");
  CHECK(error_in("variables", R"({"x":{"type":"int","domain":[[1,2.5]]}})") ==
        "m.fzn:2:33: a bound of an integer domain must be an integer, but is a float");
  CHECK(error_in("arrays", R"({"v":{"a":[1,true]}})") ==
        "m.fzn:2:11: 'v' is declared as an array of int, but element 2 is a Boolean");
  CHECK(error_in("solve", R"({"method":"max"})") ==
        R"(m.fzn:2:11: "method" must be "satisfy", "minimize" or "maximize", but is "max")");
  CHECK(error_in("solve", R"({"method":"satisfy","ann":[1]})") ==
        "m.fzn:2:28: an annotation must be a string or an object, but is an integer");
  CHECK(error_of(R"({"version":"2.0"})") ==
        R"(m.fzn:1:12: FlatZinc-JSON version "2.0" is not supported; only version 1 is)");
  CHECK(error_in_argument("null") == "m.fzn:2:20: null is not a FlatZinc value");
  CHECK(error_in_argument("[[1]]") == "m.fzn:2:21: an array cannot be an element of an array");
  for (const std::string range : {"1", "[]", "[1]", "[1,2,3]", "[1,true]"}) {
    CHECK(error_in_argument(R"({"set":[)" + range + "]}") ==
          "m.fzn:2:28: a range must be an array of two numbers");
  }
  CHECK(error_in_argument(R"({"set":[[infinity,1]]})") ==
        "m.fzn:2:29: a range cannot start at infinity");
}

TEST_CASE("a missing JSON key is named") {
  CHECK(error_of("{}") == R"(m.fzn:1:1: the model needs the key "variables")");
  CHECK(error_in("variables", R"({"x":{}})") == R"(m.fzn:2:6: a variable needs the key "type")");
  CHECK(error_in("constraints", R"([{"id":"p"}])") ==
        R"(m.fzn:2:2: a constraint needs the key "args")");
  CHECK(error_in("solve", R"({"method":"minimize"})") ==
        R"(m.fzn:2:1: "solve" needs the key "objective")");
  CHECK(error_in_argument("{}") ==
        R"(m.fzn:2:20: a literal needs either the key "set" or the key "string")");
}

TEST_CASE("undeclared and repeated JSON names are refused") {
  CHECK(error_in_argument(R"("y")") == "m.fzn:2:20: 'y' is not declared");
  CHECK(error_in_argument(R"("")") == "m.fzn:2:20: a name cannot be empty");
  CHECK(error_in("output", R"(["y"])") == "m.fzn:2:2: 'y' is not declared");
  CHECK(error_in("variables", R"({"x":{"type":"int","rhs":"y"}})") ==
        "m.fzn:2:26: 'y' is not declared");
  CHECK(error_in("variables", R"({"x":{"type":"int","rhs":"y"},"y":{"type":"int","rhs":"x"}})") ==
        "m.fzn:2:2: 'x' is defined in terms of itself");
  CHECK(error_in("variables", R"({"x":{"type":"int"},"x":{"type":"int"}})") ==
        "m.fzn:2:21: 'x' is already declared");
  CHECK(error_in("variables", R"({"x":{"type":"int","type":"int"}})") ==
        R"(m.fzn:2:20: the key "type" is repeated)");
  CHECK(error_of(R"({"output":[],"output":[]})") == R"(m.fzn:1:14: the key "output" is repeated)");
  CHECK(
      error_of(R"({"output":["v","v"],"variables":{},"arrays":{"v":{"a":[]}},"constraints":[]})") ==
      "m.fzn:1:16: 'v' is already an output");
}

TEST_CASE("deep JSON is read up to a limit and refused beyond it") {
  const auto nested = [](std::size_t depth) {
    return error_in("solve", R"({"method":"satisfy","ann":[{"id":"a","args":)" +
                                 std::string(depth, '[') + std::string(depth, ']') + "}]}");
  };
  CHECK(nested(3996) == "no error");
  CHECK(nested(1000000) == "m.fzn:2:4041: arrays and objects are nested more than 4000 deep");
}

}  // namespace facet::parser::test
