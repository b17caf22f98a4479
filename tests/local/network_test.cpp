#include <array>
#include <set>
#include <vector>

#include "solver/local/local_search.hpp"
#include "solver/local/network.hpp"
#include "solver/model/kinds/float.hpp"
#include "tests/random_models/generators.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/effort.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::local {
namespace {

/// The kinds that have been seen to hold and to fail.
struct Seen {
  std::set<const model::Kind*> holding, failing;
};

bool is_close(model::Constraint constraint, model::Evaluator& evaluate) {
  constraint.enforcement = model::Enforcement::equivalent;
  return std::ranges::all_of(std::array{true, false}, [&](bool truth) {
    constraint.literal = Literal::constant(truth);
    return constraint.is_satisfied(evaluate);
  });
}

bool agrees_with_meanings(const Network& network, const Setting& setting, Seen& seen) {
  model::Evaluator evaluate(setting.values);
  std::set<Network::Node> violated;
  for (Network::Node node = 0; node < setting.model.constraints.size(); ++node) {
    const model::Constraint& constraint = setting.model.constraints[node];
    const bool holds = constraint.is_satisfied(evaluate);
    // Within the tolerance of floats, it may be stricter.
    if (holds && network.violation(node) > 0 && constraint.is<model::FloatLinear>() &&
        is_close(constraint, evaluate)) {
      violated.insert(node);
      continue;
    }
    if (holds != (network.violation(node) == 0)) return false;
    (holds ? seen.holding : seen.failing).insert(constraint.kind());
    if (!holds) violated.insert(node);
  }
  return violated == std::set(network.violated().begin(), network.violated().end());
}

void walk(const Model& model, std::uint64_t seed, Seen& seen) {
  Setting setting(model, seed);
  std::vector<VariableIndex> xs;
  for (VariableIndex x = 0; x < model.variables.size(); ++x) {
    if (model.variables[x].is_removed) continue;
    xs.push_back(x);
    setting.values.set_word(x, setting.any_word(x));
  }
  Network network(setting);
  Moves moves(setting, network);
  network.apply(moves.first_values());
  network.commit();
  std::erase_if(xs, [&](VariableIndex x) { return network.is_defined(x); });
  for (int step = 0; step < 60 && !xs.empty(); ++step) {
    if (!agrees_with_meanings(network, setting, seen)) FAIL("at step " << step);
    // Advice must leave no trace.
    Repair repair;
    if (!network.violated().empty()) repair = network.repair(setting.pick(network.violated()));
    if (repair.variable == model::no_variable || setting.random.coin()) repair = {setting.pick(xs)};
    const VariableIndex x = repair.variable;
    network.apply(moves.move_to(
        {x, repair.value ? setting.word_towards(x, *repair.value) : setting.any_word(x)}));
    setting.random.below(3) == 0 ? network.undo({}) : network.commit();
  }
}

TEST_CASE("after any moves, a violation is zero exactly if the meaning holds") {
  Seen seen;
  for (std::uint64_t seed = 0; seed < test::with_effort(3000); ++seed) {
    const std::string text = random_models::small_model(seed).text();
    INFO("seed " << seed << '\n' << text);
    const Model model = seed % 4 == 0 ? test::presolved_text(text) : test::read_text(text);
    if (LocalSearch::suits(model)) walk(model, seed, seen);
  }
  if (test::effort() < 1) return;
  CHECK(seen.holding.size() >= 55);
  CHECK(seen.failing.size() >= 55);
}

TEST_CASE("so it is for each kind on floats") {
  Seen seen;
  for (const char* constraint : {"float_lt(x, y)",
                                 "float_eq_reif(x, y, b)",
                                 "float_lin_eq([0.1, 3.0, -1.0], [x, y, z], 0.7)",
                                 "float_lin_le_reif([0.1, 3.0], [x, y], 0.7, b)",
                                 "float_lin_lt([1.0, -2.0], [x, z], 0.0)",
                                 "float_lin_ne([1.0, 1.0], [x, y], 6.0)",
                                 "float_times(x, y, z)",
                                 "float_times(x, z, z)",
                                 "float_div(x, y, z)",
                                 "float_pow(x, y, z)",
                                 "float_abs(x, z)",
                                 "float_min(x, y, z)",
                                 "float_max(x, y, z)",
                                 "float_ln(x, z)",
                                 "float_acosh(x, z)",
                                 "float_tan(x, z)",
                                 "int2float(n, z)",
                                 "float_floor(x, n)",
                                 "float_round(x, n)",
                                 "float_in(x, 0.5, 1.5)",
                                 "array_var_float_element(n, [x, y, 9.0], z)"}) {
    const Model model = test::read_text(fmt::format(
        "var -3.0..3.0: x; var -3.0..3.0: y; var 0.5..2.0: z; var -1..4: n; var bool: b;"
        "constraint {}; solve satisfy;",
        constraint));
    for (std::uint64_t seed = 0; seed < 20; ++seed) {
      INFO(constraint << ", seed " << seed);
      walk(model, seed, seen);
    }
  }
  CHECK(seen.holding == seen.failing);
  CHECK(seen.holding.size() >= 11);
}

}  // namespace

}  // namespace facet::local
