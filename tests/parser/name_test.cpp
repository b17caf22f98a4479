#include <vector>

#include "tests/parser/support.hpp"

namespace facet::parser::test {

TEST_CASE("a name is declared exactly once") {
  CHECK(error_of("constraint p(ghost);") == "m.fzn:1:14: 'ghost' is not declared");
  CHECK(error_of("var int: x = x;") == "m.fzn:1:14: 'x' is defined in terms of itself");
  CHECK(error_of("var int: x :: a(b);\nsolve minimize b;") == "m.fzn:2:16: 'b' is not declared");
  CHECK(error_of("solve :: a(v[1]) satisfy;") == "m.fzn:1:12: 'v' is not declared");
  CHECK(error_of("int: x1 = 1;\nvar bool: x1;") == "m.fzn:2:11: 'x1' is already declared");
}

TEST_CASE("constraints and annotations do not share their names with variables") {
  const Model model = parse_items("var int: domain; constraint domain(domain) :: domain;");
  CHECK(show(model, model[model.constraints()[0].arguments]) == "$domain");
  CHECK(show(model, model[model.constraints()[0].annotations]) == "domain()");
}

TEST_CASE("similar names stay distinct") {
  std::vector<std::string> names = {"x",
                                    "X",
                                    "_",
                                    "_7",
                                    "x_",
                                    "x00",
                                    "x07",
                                    "x7__",
                                    "x99999999",
                                    "x100000000",
                                    "x18446744073709551623",
                                    "integer",
                                    "var_"};
  // More series than are indexed by number, and enough names for the hash table to grow.
  for (const char* stem : {"X_INTRODUCED_", "x", "y", "x_", "a", "b", "c", "d", "a_long_stem_"}) {
    for (int number = 0; number < 700; ++number) {
      names.push_back(fmt::format("{}{}", stem, number));
      names.push_back(fmt::format("{}{}_", stem, number));
    }
  }
  std::string declarations;
  std::string uses;
  std::string expected;
  for (std::size_t i = 0; i < names.size(); ++i) {
    declarations += fmt::format("int: {} = {};\n", names[i], i);
    uses += names[i] + ",";
    expected += std::to_string(i) + ",";
  }
  CHECK(resolved(uses + "0", declarations) == expected + "0");
}

}  // namespace facet::parser::test
