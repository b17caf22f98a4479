#include "solver/learn/lits_by_value.hpp"

#include <map>

#include "solver/support/random.hpp"
#include "tests/support/catch.hpp"

namespace facet::test {

TEST_CASE("literals are found by value, whether dense or sparse") {
  const Value spread = GENERATE(Value{3}, 40, 3000, Value{1} << 60);
  Random random(spread);
  const auto any_value = [&] { return random.below(2 * spread) - spread; };
  LitsByValue lits;
  std::map<Value, Lit> expected;
  for (std::uint32_t step = 0; step < 400; ++step) {
    const Value value = any_value();
    const Lit known = expected.emplace(value, Lit{step}).first->second;
    REQUIRE(lits.find_or_add(value, [&] { return Lit{step}; }) == known);
    if (step % 100 == 99) {
      lits.erase_if(is_positive);
      std::erase_if(expected, [](const auto& entry) { return is_positive(entry.second); });
    }

    const Range range{2 * any_value(), 2 * any_value()};
    std::vector<Lit> within;
    for (const auto& [at, lit] : expected) {
      if (range.contains(at)) within.push_back(lit);
    }
    std::vector<Lit> visited;
    lits.for_each_within(range, [&](Lit lit) { visited.push_back(lit); });
    REQUIRE(visited == within);
  }
}

}  // namespace facet::test
