#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solver/search/branch/guide.hpp"
#include "solver/search/search.hpp"
#include "tests/random_models/dice.hpp"
#include "tests/random_models/lying_simplex.hpp"
#include "tests/random_models/relaxation_audit.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/effort.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

using random_models::Dice;

std::string list_of(int count, auto&& item) {
  std::vector<std::string> items;
  for (int i = 0; i < count; ++i) items.push_back(fmt::to_string(item(i)));
  return fmt::format("[{}]", fmt::join(items, ", "));
}

std::string declared(int count, const std::string& domain, const char* name) {
  std::string text;
  for (int i = 0; i < count; ++i)
    text += fmt::format("var {}: {}{} :: output_var;", domain, name, i);
  return text;
}

std::string named(int count, const char* name) {
  return list_of(count, [&](int i) { return name + std::to_string(i); });
}

std::string optimised(const char* goal, int count, const char* name, Dice& dice) {
  return fmt::format(
      "var -9999..9999: z :: output_var; constraint int_lin_eq({}, {}, 0); solve {} z;",
      list_of(count + 1, [&](int i) { return i == count ? -1 : dice.between(5, 30); }),
      list_of(count + 1, [&](int i) { return i == count ? "z" : name + std::to_string(i); }), goal);
}

std::string knapsacks(Dice& dice) {
  const bool is_binary = !dice.one_in(3);
  const int count = is_binary ? 9 : 5;
  std::string text = declared(count, is_binary ? "0..1" : "-1..2", "x");
  for (int row = 0; row < 3; ++row) {
    text += fmt::format("constraint int_lin_le({}, {}, {});",
                        list_of(count, [&](int /*i*/) { return dice.between(-5, 25); }),
                        named(count, "x"), dice.between(20, 50));
  }
  return text + optimised("maximize", count, "x", dice);
}

std::string packing(Dice& dice) {
  std::string text = declared(9, "0..1", "x");
  for (int i = 0; i < 9; ++i) {
    for (int j = 0; j < i; ++j) {
      if (dice.one_in(2))
        text += fmt::format("constraint int_lin_le([1, 1], [x{}, x{}], 1);", i, j);
    }
  }
  return text + optimised("maximize", 9, "x", dice);
}

std::string tour(Dice& dice) {
  std::string text = declared(6, "1..6", "x") + "constraint " +
                     (dice.one_in(3) ? "subcircuit(" : "circuit(") + named(6, "x") + ");";
  for (int i = 0; i < 6; ++i) {
    const auto cost = [&](int j) {
      return i == j ? 30 : dice.between(1, 4) + (i / 3 == j / 3 ? 0 : 20);
    };
    text += fmt::format("var 0..30: c{0}; constraint array_int_element(x{0}, {1}, c{0});", i,
                        list_of(6, cost));
  }
  return text + optimised("minimize", 6, "c", dice);
}

/// Two triangles of cheap edges with dear ones between them, and a connected part or a tree to
/// find.
std::string network(Dice& dice) {
  const std::string ends = "[1, 2, 3, 4, 5, 6, 3, 1, 2, 3, 1, 5, 6, 4, 4, 5]";
  const std::string nodes =
      list_of(6, [&](int i) { return dice.one_in(3) ? fmt::format("n{}", i) : "true"; });
  const std::string graph = fmt::format("{}, {}, {}", ends, nodes, named(8, "x"));
  const std::array calls{"facet_connected(" + graph + ", [], 0)",
                         "facet_reachable(" + graph + ", [], 0, 1)", "facet_rooted(" + graph + ")"};
  return declared(6, "bool", "n") + declared(8, "bool", "x") +
         fmt::format(
             "var 0..999: z; constraint {}; constraint bool_lin_eq({}, {}, z); solve minimize z;",
             dice.pick(calls),
             list_of(8, [&](int i) { return dice.between(1, 4) + (i < 6 ? 0 : 20); }),
             named(8, "x"));
}

std::string dag(Dice& dice) {
  return declared(9, "bool", "x") +
         fmt::format(
             "var 0..999: z; constraint facet_dag({}, {}); constraint bool_lin_eq({}, {}, z); "
             "solve maximize z;",
             list_of(18, [&](int /*i*/) { return dice.between(1, 4); }), named(9, "x"),
             list_of(9, [&](int /*i*/) { return dice.between(1, 9); }), named(9, "x"));
}

std::string resource(Dice& dice) {
  const auto size = [&](int /*i*/) { return dice.between(1, 3); };
  const std::string durations = list_of(4, size);
  return declared(4, "0..5", "x") +
         fmt::format("constraint cumulative({}, {}, {}, 3);", named(4, "x"), durations,
                     list_of(4, size)) +
         optimised("minimize", 4, "x", dice);
}

std::string squares(Dice& dice) {
  std::string text =
      declared(3, "-4..5", "x") +
      fmt::format("constraint int_lin_eq([1, 1, 1], {}, {});", named(3, "x"), dice.between(2, 7));
  for (int i = 0; i < 3; ++i)
    text += fmt::format("var 0..25: s{0}; constraint int_times(x{0}, x{0}, s{0});", i);
  return text + optimised("minimize", 3, "s", dice);
}

flatzinc::Options relaxed(flatzinc::Options options = {}) {
  options.relaxation = RelaxationMode::on;
  return options;
}

std::vector<model::Assignment> assignments_of(Model model) {
  model.objective.reset();
  Problem problem(model, in_mode(LearningMode::off, all_solutions()));
  Search search(problem.store, nullptr, std::move(problem.strategy), LearningMode::off);
  std::vector<model::Assignment> all;
  while (search.next_result() == SearchResult::solution)
    all.push_back(problem.variables.assignment());
  return all;
}

struct Family {
  const char* name;
  int bit;
  std::string (*draw)(Dice&);
};

const std::array cut_families{Family{"subtour", 1, tour},         Family{"energy", 2, resource},
                              Family{"clique", 4, packing},       Family{"cover", 8, knapsacks},
                              Family{"zero-half", 16, packing},   Family{"rounding", 32, knapsacks},
                              Family{"Gomory", 64, knapsacks},    Family{"tangent", 0, squares},
                              Family{"connectivity", 1, network}, Family{"cycle", 1, dag}};

}  // namespace

TEST_CASE("each family finds cuts, and none rules out a solution") {
  for (const Family& family : cut_families) {
    std::uint64_t cut_count = 0;
    for (std::uint64_t seed = 0; seed < std::max<std::uint64_t>(5, with_effort(30)); ++seed) {
      Dice dice(seed);
      const std::string text = family.draw(dice);
      INFO(family.name << ": " << text);
      flatzinc::Options options = relaxed();
      options.parameters.set(fmt::format("lp.cut_families={}", family.bit));
      if (seed % 5 == 4) options.make_simplex = random_models::make_lying_simplex;
      const Model model = presolved_text(text);
      Problem problem(model, options);
      if (problem.store.propagate() != Outcome::fixpoint ||
          problem.guide->tighten(0) != Outcome::fixpoint)
        continue;
      const lp::Solver& solver = *problem.guide->relaxation().solver();
      cut_count += solver.cut_count();
      CHECK(random_models::audit_program(solver.program(), assignments_of(model)).empty());
    }
    INFO(family.name);
    CHECK(cut_count > 0);
  }
}

TEST_CASE("a simplex that lies about its duals and rays changes no answer") {
  for (std::uint64_t seed = 0; seed < std::max<std::uint64_t>(8, with_effort(160)); ++seed) {
    Dice dice(seed);
    const std::string text = cut_families[seed % cut_families.size()].draw(dice);
    INFO(text);
    flatzinc::Options options = relaxed(with_statistics(in_mode(every_mode[seed % 3])));
    options.make_simplex = random_models::make_lying_simplex;
    options.free_search = dice.one_in(2);
    const Report lied_to = solve_text(text, options);
    const Report plain = solve_text(text, with_statistics(in_mode(LearningMode::off)));
    CHECK(lied_to.statistic("objective") == plain.statistic("objective"));
    CHECK(lied_to.is_complete() == plain.is_complete());
    CHECK(plain.statistic("lpIterations") == "0");
  }
}

TEST_CASE("an annotation meets the same solutions in the same order, in fewer nodes") {
  int nodes_with = 0;
  int nodes_without = 0;
  for (std::uint64_t seed = 0; seed < 10; ++seed) {
    Dice dice(seed);
    std::string text = packing(dice);
    text.insert(text.find("maximize"),
                fmt::format(":: int_search({}, input_order, indomain_min) ", named(9, "x")));
    const flatzinc::Options plain = with_statistics(in_mode(LearningMode::off, all_solutions()));
    const Report with = solve_text(text, relaxed(plain));
    const Report without = solve_text(text, plain);
    CHECK(with.solutions() == without.solutions());
    nodes_with += std::stoi(with.statistic("nodes"));
    nodes_without += std::stoi(without.statistic("nodes"));
  }
  CHECK(nodes_with < nodes_without);
}

TEST_CASE("the audit finds a row that rules out a solution") {
  const Model model = presolved_text(
      "var 0..3: x :: output_var; var 0..3: y :: output_var; constraint int_lin_le([2, 3], [x, y], "
      "7); solve maximize x;");
  Problem problem(model, relaxed());
  REQUIRE((problem.store.propagate() == Outcome::fixpoint &&
           problem.guide->tighten(0) == Outcome::fixpoint));
  lp::Program program = problem.guide->relaxation().solver()->program();
  CHECK(random_models::audit_program(program, assignments_of(model)).empty());
  --program.rows[0].bound;
  CHECK(random_models::audit_program(program, assignments_of(model))
            .starts_with("a solution breaks the row"));
}

}  // namespace facet::test
