#include <algorithm>
#include <array>

#include "tests/parser/support.hpp"

namespace facet::parser::test {

namespace {

/// All of a model but its positions.
std::string summary(const std::string& input) {
  const Model model = parse_text(input, "m");
  std::string text = model.has_contradiction() ? "contradiction\n" : "";
  for (const Variable& variable : model.variables()) {
    text += fmt::format(
        "{} type {} {}{}{}\n", model.text(variable.name), static_cast<int>(variable.type),
        variable.domain ? show(model, *variable.domain) : "any",
        variable.is_introduced ? " introduced" : "", variable.is_output ? " output" : "");
  }
  for (const Constraint& constraint : model.constraints()) {
    text += fmt::format("{}({}) {}\n", model.text(constraint.name),
                        show(model, model[constraint.arguments]),
                        show(model, model[constraint.annotations]));
  }
  for (const Output& output : model.outputs()) {
    text +=
        fmt::format("{} {} = {}\n", model.text(output.name),
                    show(std::span<const IntRange>(output.index_sets)), show(model, output.value));
  }
  for (const auto& unknown : model.unknown_annotations()) {
    text += fmt::format("unknown {}\n", model.text(unknown.first));
  }
  const Solve& solve = model.solve();
  return text + fmt::format("goal {} {} {}", static_cast<int>(solve.goal),
                            show(model, solve.objective), show(model, model[solve.annotations]));
}

std::string json(const std::string& variables, const std::string& arrays = "",
                 const std::string& constraints = "", const std::string& output = "") {
  return R"({"variables": {)" + variables + R"(}, "arrays": {)" + arrays +
         R"(}, "constraints": [)" + constraints + R"(], "output": [)" + output +
         R"(], "solve": {"method": "satisfy"}})";
}

std::string json_arguments(const std::string& arguments, const std::string& arrays = "") {
  const Model model = parse_text(json("", arrays, R"({"id":"p","args":[)" + arguments + "]}"), "m");
  return show(model, model[model.constraints().back().arguments]);
}

}  // namespace

TEST_CASE("JSON gives the model that text gives, in every order of its sections") {
  const std::string expected = summary(R"(
    var {1,3,4}: z :: output_var :: odd;
    var bool: b :: is_defined_var;
    var 0.5..2.0: f :: var_is_introduced;
    var set of 1..3: s :: output_var;
    var int: a;
    array [1..2] of int: weights = [2,-3];
    array [1..3] of var int: all :: output_array([1..3]) = [z,7,a];
    array [1..0] of var int: none :: output_array([1..0]) = [];
    constraint int_lin_le_reif(weights,[z,a],4,b) :: domain :: defines_var(b) :: mzn_path("p");
    constraint p(f,s,true,none) :: note("z",z,[1..2],plain);
    solve :: seq_search([int_search(all,first_fail,indomain_min)]) maximize a;)");
  std::array<std::string, 5> sections = {
      R"("variables": {
        "z": {"ann": ["odd"], "domain": [[1,1],[3,4]], "type": "int"},
        "b": {"type": "bool", "defined": true},
        "f": {"introduced": true, "type": "float", "domain": [[0.5,2]]},
        "s": {"type": "set of int", "domain": [[1,3]], "introduced": false},
        "a": {"type": "int", "remark": {"any": [null]}}})",
      R"("arrays": {"weights": {"a": [2,-3]}, "all": {"a": ["z",7,"a"]}, "none": {"a": []}})",
      R"("constraints": [
        {"id": "int_lin_le_reif", "args": ["weights",["z","a"],4,"b"], "defines": "b",
         "ann": ["domain", {"id": "mzn_path", "args": [{"string": "p"}]}]},
        {"ann": [{"args": [{"string": "z"},"z",[{"set": [[1,2]]}],"plain"], "id": "note"}],
         "args": ["f","s",true,"none"], "id": "p"}])",
      R"("output": ["z","s","all","none"])",
      R"("solve": {"objective": "a", "method": "maximize", "ann": [{"id": "seq_search", "args":
        [[{"id": "int_search", "args": ["all","first_fail","indomain_min"]}]]}]})"};
  std::ranges::sort(sections);
  do {
    std::string input = R"({"extra": [1, {"variables": 2}],)";
    for (const std::string& section : sections) input += section + ",";
    REQUIRE(summary(input + R"("version": "1.0"})") == expected);
  } while (std::ranges::next_permutation(sections).found);
}

TEST_CASE("JSON literals keep their values") {
  CHECK(json_arguments("9223372036854775807,-9223372036854775808,9007199254740993") ==
        "9223372036854775807,-9223372036854775808,9007199254740993");
  CHECK(json_arguments("1.0,-2.5e3,1E2,false,[]") == "1f,-2500f,100f,false,[]");
  CHECK(json_arguments(R"({"string": "a\"\\\u00e9 infinity"})") == "<a\"\\é infinity>");
  CHECK(json_arguments(R"({"set": []},{"set": [[5,6],[9,8],[1,2],[3,3]]})") == "{},{1..3,5..6}");
  CHECK(json_arguments(R"({"set": [[3,4],[1,1.5]]})") == "{1..1.5,3..4}f");
}

TEST_CASE("a JSON annotation takes sets of Booleans and absent values") {
  const Model model = parse_text(
      R"({"variables":{},"arrays":{},"constraints":[],"output":[],"version":"1.0","solve":{
          "method":"satisfy","ann":[{"id":"h","args":[{"set":[[false,true]]},null]}]}})",
      "m.fzn");
  CHECK(show(model, model[model.solve().annotations]) == "h({0..1},<>())");
}

TEST_CASE("MiniZinc's bare infinity bounds a JSON range as it does in text") {
  CHECK(json_arguments(R"({"set": [[1,infinity]]},{"set": [[-infinity,+infinity]]},
                          {"set": [[-infinity,0.5]]})") ==
        resolved("1..infinity,-infinity..infinity,-infinity..0.5"));
  // It may straddle two blocks of input.
  for (std::size_t padding = 65450; padding < 65480; ++padding) {
    CHECK(json_arguments(std::string(padding, ' ') + R"({"set": [[-infinity,0.5]]})") ==
          "{-inf..0.5}f");
  }
}

TEST_CASE("a JSON array takes its type from its elements") {
  CHECK(json_arguments(R"("a","b","c")", R"("a": {"a": [1,2.5]}, "b": {"a": [{"string": "s"}]},
                                            "c": {"a": [{"set": []},{"set": [[1.0,2.0]]}]})") ==
        "[1f,2.5f],[<s>],[{}f,{1..2}f]");
}

TEST_CASE("rhs makes an alias or a constant, even of a later name") {
  CHECK(summary(json(R"("c": {"type": "int", "rhs": "b", "domain": [[2,9]]},
                        "b": {"type": "int", "rhs": "a"},
                        "a": {"type": "int", "domain": [[1,5]]},
                        "k": {"type": "float", "rhs": 3})",
                     R"("v": {"a": ["c"]})", R"({"id": "p", "args": ["v","k"]})", R"("c","k")")) ==
        "a type 1 {2..5} output\np([$a],3f) \nc {} = $a\nk {} = 3f\ngoal 0 false ");
}

TEST_CASE("a JSON domain may rule out every solution") {
  const auto contradicts = [](const std::string& variable) {
    return parse_text(json(R"("x": )" + variable), "m").has_contradiction();
  };
  CHECK(contradicts(R"({"type": "int", "domain": []})"));
  CHECK(contradicts(R"({"type": "int", "domain": [[1,3]], "rhs": 4})"));
  CHECK(contradicts(R"({"type": "bool", "domain": [[2,3]]})"));
  CHECK_FALSE(contradicts(R"({"type": "set of int", "domain": []})"));
}

TEST_CASE("JSON outputs follow their list and take index sets from output_array") {
  CHECK(summary(json(R"("x": {"type": "int", "ann": ["output_var"]}, "y": {"type": "int"})",
                     R"("m": {"a": [1,2], "ann": [{"id": "output_array",
                              "args": [[{"set": [[0,1]]},{"set": [[3,3]]}]]}]})",
                     "", R"("y","m")")) ==
        "x type 1 any output\ny type 1 any output\n"
        "y {} = $y\nm {0..1,3..3} = [1,2]\nx {} = $x\ngoal 0 false ");
}

TEST_CASE("JSON items carry their positions, even when they wait for later sections") {
  const Model model = parse_text(
      "\xef\xbb\xbf{\"constraints\": [{\"id\": \"größe\", \"args\": [1]}, {\"id\": \"q\",\r\n"
      "\"args\": []}], \"arrays\": {}, \"output\": [],\n"
      "  \"variables\": {\"x\": {\"type\": \"int\"}},\n"
      "\"solve\": {\"method\": \"minimize\", \"objective\": 3}}",
      "m");
  CHECK(located("m", model.constraints()[0].position, "") == "m:1:18: ");
  CHECK(located("m", model.constraints()[1].position, "") == "m:1:48: ");
  CHECK(located("m", model.variables()[0].position, "") == "m:3:17: ");
  CHECK(located("m", model.solve().position, "") == "m:4:10: ");
  CHECK(model.solve().goal == Goal::minimize);
}

}  // namespace facet::parser::test
