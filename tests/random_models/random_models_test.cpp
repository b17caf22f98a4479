#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <set>
#include <utility>

#include "solver/flatzinc/builtin.hpp"
#include "tests/random_models/agreement.hpp"
#include "tests/random_models/generators.hpp"
#include "tests/support/catch.hpp"

namespace facet::random_models {
namespace {

std::uint64_t multiplied(std::uint64_t usual) {
  const char* const factor = std::getenv("FACET_TEST_SEEDS");
  return usual * (factor == nullptr ? 1 : std::stoull(factor));
}

void print(const char* family, std::uint64_t models, const Totals& totals) {
  std::cout << models << ' ' << family << " models (" << totals.unsatisfiable_models
            << " unsatisfiable): " << totals.runs << " runs, " << totals.solutions << " solutions, "
            << totals.nogoods << " nogoods (at most " << totals.most_nogoods << " in a run), "
            << totals.backjumps << " backjumps, " << totals.restarts << " restarts\n";
}

}  // namespace

TEST_CASE("every integer, Boolean and set builtin has a generator") {
  for (const auto part :
       {flatzinc::int_builtins(), flatzinc::bool_builtins(), flatzinc::set_builtins()}) {
    for (const flatzinc::Builtin& builtin : part) {
      INFO(builtin.name << " with " << builtin.arity << " arguments");
      CHECK(std::ranges::any_of(meanings(), [&](const Meaning& meaning) {
        return meaning.name == builtin.name && meaning.arity() == builtin.arity;
      }));
    }
  }
}

TEST_CASE("small models have the solutions that brute force finds, in every mode", "[small]") {
  const std::uint64_t count = multiplied(500);
  Totals totals;
  std::set<std::pair<const Meaning*, Form>> used;
  for (std::uint64_t seed = 0; seed < count; ++seed) {
    const Model model = small_model(seed);
    for (const Constraint& call : model.constraints) used.emplace(call.meaning, call.form);
    // Catch would wrap the lines of the model, so it goes straight to the output.
    const std::string fault = compare_with_brute_force(model, seed, totals);
    std::cout << fault;
    REQUIRE(fault.empty());
  }
  print("small", count, totals);
  for (const Meaning& meaning : meanings()) {
    INFO(meaning.name << ' ' << meaning.signature);
    CHECK(used.contains({&meaning, Form::plain}));
    CHECK(used.contains({&meaning, Form::reified}) == meaning.is_reifiable());
    CHECK(used.contains({&meaning, Form::implied}) == meaning.is_reifiable());
  }
  CHECK(totals.nogoods > 5 * count);
  CHECK(totals.backjumps > count);
  CHECK(totals.restarts > count / 10);
  CHECK(totals.unsatisfiable_models > count / 50);
  CHECK(totals.unsatisfiable_models < count / 3);
}

TEST_CASE("large models have the solutions that plain search finds, in every mode", "[large]") {
  const std::uint64_t count = multiplied(11);
  Totals totals;
  Switches switches;
  for (std::uint64_t seed = 0; seed < count; ++seed) {
    const Model model = large_model(seed);
    const std::string fault = compare_with_plain_search(model, seed, totals);
    std::cout << fault;
    REQUIRE(fault.empty());
    count_switches(model, switches);
  }
  print("large", count, totals);
  std::cout << "auto dropped learning " << switches.to_plain << " times and took it up again "
            << switches.to_learning << " times\n";
  // Enough for the learnt clauses to be reduced.
  CHECK(totals.most_nogoods > 4000);
  CHECK(totals.backjumps > 100 * count);
  CHECK(switches.to_plain > 0);
}

}  // namespace facet::random_models
