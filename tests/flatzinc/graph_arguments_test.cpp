#include "tests/support/catch.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

std::string on_two_nodes(const std::string& call) {
  return "var bool: u :: output_var; var bool: v :: output_var; var bool: e; constraint " + call +
         "; solve satisfy;";
}

bool is_refused_for(const std::string& call, const std::string& cause) {
  return refusal_of(on_two_nodes(call)).find(cause) != std::string::npos;
}

TEST_CASE("a graph that is not well formed is refused, with the cause") {
  CHECK(is_refused_for("facet_connected([1], [u, v], [e], [], 0)", "a tail and a head"));
  CHECK(is_refused_for("facet_dag([1, 2, 1], [e])", "a tail and a head"));
  CHECK(is_refused_for("facet_rooted([1, 3], [u, v], [e])", "ends at 3, outside 1..2"));
  CHECK(is_refused_for("facet_reachable([0, 1], [u, v], [e], [], 0, 1)", "ends at 0"));
  CHECK(is_refused_for("facet_connected([1, 2], [u, v], [e], [1, 1], 0)", "length"));
}

TEST_CASE("a graph with no edges is connected if it has one node") {
  for (const LearningMode mode : every_mode) {
    const auto solutions_of = [&](const std::string& call) {
      return solve_text(on_two_nodes(call), in_mode(mode, all_solutions())).distinct_solutions();
    };
    const std::set<std::string> one_node{"u = true; v = false;", "u = false; v = true;"};
    CHECK(solutions_of("facet_connected([], [u, v], [], [], 0)") == one_node);
    CHECK(solutions_of("facet_rooted([], [u, v], [])") == one_node);
    CHECK(solutions_of("facet_reachable([], [u, v], [], [], 0, 2)") ==
          std::set<std::string>{"u = false; v = true;"});
  }
}

}  // namespace
}  // namespace facet::test
