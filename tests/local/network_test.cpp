#include <set>
#include <vector>

#include "solver/local/local_search.hpp"
#include "solver/local/network.hpp"
#include "tests/random_models/generators.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/effort.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::local {
namespace {

/// A random model without its floats and sets.
Model integer_part(const std::string& text, bool presolves) {
  Model model = presolves ? test::presolved_text(text) : test::read_text(text);
  for (model::Variable& x : model.variables)
    x.is_removed |= x.type == model::Type::set || x.type == model::Type::floating;
  std::erase_if(model.constraints, [&](const model::Constraint& constraint) {
    bool has_others = false;
    constraint.for_each_field([&](const auto& field) {
      model::for_each_variable(
          field, [&](VariableIndex x) { has_others |= model.variables[x].is_removed; });
    });
    return has_others;
  });
  return model;
}

bool has_empty_domain(const Model& model) {
  return std::ranges::any_of(model.variables, [](const model::Variable& x) {
    return !x.is_removed && x.values().empty();
  });
}

Value any_value(const model::Variable& x, Random& random) {
  const model::IntSet domain = x.values();
  const Range run = domain[random.below(std::ssize(domain))];
  return random.coin() ? run.min + random.below(run.max - run.min + 1)
                       : nearest_in(domain, random.below(7) - 2);
}

/// The kinds that have been seen to hold and to fail.
struct Seen {
  std::set<const model::Kind*> holding, failing;
};

bool agrees_with_meanings(const Network& network, const Setting& setting, Seen& seen) {
  model::Evaluator evaluate(setting.values);
  std::set<Network::Node> violated;
  for (Network::Node node = 0; node < setting.model.constraints.size(); ++node) {
    const model::Constraint& constraint = setting.model.constraints[node];
    const bool holds = constraint.is_satisfied(evaluate);
    if (holds != (network.violation(node) == 0)) return false;
    (holds ? seen.holding : seen.failing).insert(constraint.kind());
    if (!holds) violated.insert(node);
  }
  return violated == std::set(network.violated().begin(), network.violated().end());
}

void walk(const Model& model, std::uint64_t seed, Seen& seen) {
  Setting setting{model, model::Assignment(model.variables.size()), Random(seed)};
  std::vector<VariableIndex> xs;
  for (VariableIndex x = 0; x < model.variables.size(); ++x) {
    if (model.variables[x].is_removed) continue;
    xs.push_back(x);
    setting.values.set_integer(x, any_value(model.variables[x], setting.random));
  }
  Network network(setting);
  Moves moves(setting, network);
  network.apply(moves.first_values());
  network.commit();
  std::erase_if(xs, [&](VariableIndex x) { return network.is_defined(x); });
  for (int step = 0; step < 60 && !xs.empty(); ++step) {
    if (!agrees_with_meanings(network, setting, seen)) FAIL("at step " << step);
    // Advice must leave no trace.
    if (!network.violated().empty()) network.repair(setting.pick(network.violated()));
    const VariableIndex x = setting.pick(xs);
    network.apply(moves.move_to({x, any_value(model.variables[x], setting.random)}));
    setting.random.below(3) == 0 ? network.undo({}) : network.commit();
  }
}

TEST_CASE("after any moves, a violation is zero exactly if the meaning holds") {
  Seen seen;
  for (std::uint64_t seed = 0; seed < test::with_effort(3000); ++seed) {
    const std::string text = random_models::small_model(seed).text();
    INFO("seed " << seed << '\n' << text);
    const Model model = integer_part(text, seed % 4 == 0);
    if (!has_empty_domain(model)) walk(model, seed, seen);
  }
  if (test::effort() < 1) return;
  CHECK(seen.holding.size() >= 40);
  CHECK(seen.failing.size() >= 40);
}

}  // namespace

}  // namespace facet::local
