#include "solver/view/domain_word.hpp"

#include "solver/kernel/store.hpp"
#include "solver/view/minus.hpp"
#include "tests/support/value_set.hpp"

namespace facet::test {
namespace {

void check_words(const IntView auto& x, Value near, Dice& dice) {
  const Value first = std::max(x.min(), near + dice.within({-100, 100}));
  const Range window{first, std::min(x.max(), first + dice.within({0, 63}))};
  if (window.empty()) return;
  const std::uint64_t word = word_within(x, window);
  for (Value i = 0; i < 64; ++i) {
    REQUIRE(((word >> i & 1) == 1) == (window.contains(first + i) && x.contains(first + i)));
  }
}

TEST_CASE("a word of a domain has its values, whether holes are bits or gaps") {
  Dice dice(5);
  for (const Value reach : {Value{130}, largest_value - 9}) {
    for (int round = 0; round < 200; ++round) {
      ValueSet values = dice.subset_of({-120, 120});
      values.insert({-reach, reach});
      Store store;
      const IntVar x(store.new_variable(ranges_of(values)));
      check_words(x, 0, dice);
      check_words(offset(x, 9), 9, dice);
      check_words(minus(x), 0, dice);
      if (reach > 130) continue;
      ValueSet visited;
      for_each_value_by_words(x, [&](Value value) { visited.insert(value); });
      REQUIRE(visited == values);
    }
  }
}

}  // namespace
}  // namespace facet::test
