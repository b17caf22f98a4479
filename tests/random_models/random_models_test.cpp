#include <algorithm>

#include <iostream>
#include <set>
#include <utility>

#include "solver/flatzinc/builtins/table.hpp"
#include "tests/random_models/agreement.hpp"
#include "tests/random_models/generators.hpp"
#include "tests/random_models/shrink.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/effort.hpp"

namespace facet::random_models {
namespace {

using test::with_effort;

void print(const char* family, std::uint64_t models, const Totals& totals) {
  std::cout << models << ' ' << family << " models: " << totals << '\n';
}

}  // namespace

TEST_CASE("every builtin, bar those on floats, has a generator") {
  for (const flatzinc::Builtin* builtin : flatzinc::all_builtins()) {
    INFO(builtin->name << " with " << builtin->arity << " arguments");
    if (builtin->name.find("float") != std::string_view::npos) continue;
    CHECK(std::ranges::any_of(meanings(), [&](const Meaning& meaning) {
      return meaning.name == builtin->name && meaning.types.size() == builtin->arity;
    }));
  }
}

TEST_CASE("shrinking keeps only what a fault needs") {
  const auto has_product = [](const Model& model) {
    return model.text().find("int_times") != std::string::npos;
  };
  std::uint64_t seed = 0;
  while (!has_product(small_model(seed))) ++seed;
  const Model shrunk = shrink(small_model(seed), has_product);
  CHECK(shrunk.constraints.size() == 1);
  CHECK(shrunk.search.empty());
  CHECK(std::ranges::count(shrunk.unknowns, true, &Unknown::is_declared) <= 4);
}

TEST_CASE("a conflict has no solution, and has one without any of its members") {
  const std::uint64_t count = with_effort(600);
  Totals totals;
  for (std::uint64_t seed = 0; seed < count; ++seed) {
    const std::string fault = fuzz_conflicts({seed}, totals);
    std::cout << fault;
    REQUIRE(fault.empty());
  }
  print("unsatisfiable", count, totals);
  if (test::effort() >= 1) CHECK(totals.conflicts[4] > count / 50);
}

TEST_CASE("small models have the solutions that brute force finds, in every mode", "[small]") {
  const std::uint64_t count = with_effort(2000);
  Totals totals;
  std::set<std::pair<const Meaning*, Form>> used;
  for (std::uint64_t seed = 0; seed < count; ++seed) {
    const Model model = small_model(seed);
    for (const Constraint& call : model.constraints) used.emplace(call.meaning, call.form);
    // Catch would wrap the lines of the model, so it goes straight to the output.
    const std::string fault = fuzz({seed}, totals);
    std::cout << fault;
    REQUIRE(fault.empty());
  }
  print("small", count, totals);
  // A shortened run cannot cover everything.
  if (test::effort() < 1) return;
  for (const Meaning& meaning : meanings()) {
    INFO(meaning.name << ' ' << meaning.signature);
    CHECK(used.contains({&meaning, Form::plain}));
    CHECK(used.contains({&meaning, Form::reified}) == meaning.is_reifiable());
    CHECK(used.contains({&meaning, Form::implied}) == meaning.is_reifiable());
  }
  CHECK(totals.unbounded_runs > count / 4);
  CHECK(totals.unproved_runs > count / 40);
  CHECK(totals.local_solutions > count / 2);
  CHECK(totals.nogoods > 2 * count);
  CHECK(totals.backjumps > count / 4);
  CHECK(totals.restarts > count / 40);
  CHECK(totals.unsatisfiable_models > count / 50);
  CHECK(totals.unsatisfiable_models < count / 3);
}

TEST_CASE("the models of further seeds have them too", "[small]") {
  const std::uint64_t first = test::extra_seed();
  Totals totals;
  for (std::uint64_t seed = first; seed < first + with_effort(200); ++seed) {
    // A crash or a hang must name its seed too.
    if (seed == first) std::cout << "scripts/fuzz-models 200 " << first << '\n' << std::flush;
    const std::string fault = fuzz({seed}, totals);
    std::cout << fault;
    REQUIRE(fault.empty());
  }
}

TEST_CASE("each rule of presolve keeps the answers, alone and with the others", "[presolve]") {
  const std::uint64_t count = with_effort(2000);
  Totals totals;
  for (std::uint64_t i = 0; i < count + count / 10; ++i) {
    const std::string fault = fuzz_presolve({i < count ? i : test::extra_seed() + i}, totals);
    std::cout << fault;
    REQUIRE(fault.empty());
  }
  print("planted", count, totals);
  if (test::effort() < 1) return;
  CHECK(totals.firings.size() > 15);
  for (const auto& [rule, firings] : totals.firings) {
    INFO(rule);
    CHECK(firings >= 5);
  }
}

TEST_CASE("several workers agree with one", "[threads]") {
  const std::size_t workers = GENERATE(2, 8);
  Totals totals;
  for (std::uint64_t seed = 0; seed < with_effort(100); ++seed) {
    std::string fault = fuzz({seed + 1000 * workers, workers}, totals);
    if (seed % 4 == 0) fault += fuzz_presolve({seed / 4, workers}, totals);
    if (seed % 50 == 0)
      fault += compare_with_plain_search(large_model(seed / 50 + workers), {seed, workers}, totals);
    std::cout << fault;
    REQUIRE(fault.empty());
  }
}

TEST_CASE("large models have the solutions that plain search finds, in every mode", "[large]") {
  const std::uint64_t count = with_effort(11);
  Totals totals;
  Switches switches;
  for (std::uint64_t seed = 0; seed < count; ++seed) {
    const Model model = large_model(seed);
    const std::string fault = compare_with_plain_search(model, {seed}, totals);
    std::cout << fault;
    REQUIRE(fault.empty());
    count_switches(model, switches);
  }
  print("large", count, totals);
  std::cout << "auto dropped learning " << switches.to_plain << " times and took it up again "
            << switches.to_learning << " times\n";
  if (test::effort() < 1) return;
  // Enough for the learnt clauses to be reduced.
  CHECK(totals.most_nogoods > 4000);
  CHECK(totals.backjumps > 100 * count);
  CHECK(switches.to_plain > 0);
}

}  // namespace facet::random_models
