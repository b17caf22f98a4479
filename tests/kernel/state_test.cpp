#include "tests/support/premises.hpp"
#include "tests/support/value_set.hpp"

namespace facet::test {

TEST_CASE("saved state returns to what it was at each level") {
  Dice dice(9);
  Store store;
  REQUIRE(store.propagate() == Outcome::fixpoint);
  // Two words, saved whole or in part.
  Range state{0, 0};
  Ranges history;
  for (Value step = 0; step < 3000; ++step) {
    if (dice.one_in(5)) {
      history.push_back(state);
      store.push_level();
    } else if (!history.empty() && dice.one_in(30)) {
      const auto level = static_cast<std::uint32_t>(dice.below(history.size()));
      store.backtrack_to(level);
      REQUIRE(store.level() == level);
      REQUIRE(state == history[level]);
      history.resize(level);
    } else if (dice.one_in(2)) {
      store.save(state);
      state = {-step, step};
    } else {
      store.save(state.max);
      state.max = step;
    }
  }
}

TEST_CASE("variables stay in place while more are made") {
  Store store;
  std::vector<const Variable*> made;
  for (Value i = 0; i < 1000; ++i) made.push_back(&store.new_variable(Range{i, i + 1}));
  REQUIRE(store.variable_count() == made.size() + 1);
  for (Value i = 0; i < 1000; ++i) {
    REQUIRE(made[i]->min == i);
    REQUIRE(&store.variable(made[i]->id) == made[i]);
  }
}

TEST_CASE("a buffer is lent to one borrower at a time and keeps its memory") {
  Store store;
  const Range* memory = nullptr;
  {
    const auto first = store.borrow<Ranges>();
    first->resize(100);
    memory = first->data();
    CHECK(store.borrow<Ranges>()->data() != memory);
  }
  CHECK(store.borrow<std::vector<Value>>()->empty());
  CHECK(store.borrow<Ranges>()->data() == memory);
}

}  // namespace facet::test
