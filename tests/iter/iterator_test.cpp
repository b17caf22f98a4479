#include <array>
#include <functional>

#include "solver/iter/nary_union.hpp"
#include "solver/iter/outside.hpp"
#include "solver/iter/set_operations.hpp"
#include "solver/iter/transforms.hpp"
#include "solver/iter/values.hpp"
#include "solver/iter/word_ranges.hpp"
#include "tests/support/value_set.hpp"

namespace facet::test {
namespace {

struct Sample {
  explicit Sample(ValueSet set) : values(std::move(set)), stored(ranges_of(values)) {}

  Cache ranges() const { return Cache(stored); }
  bool has(Value value) const { return values.contains(value); }

  ValueSet values;
  Ranges stored;
};

/// Three random sets within a frame.
struct Trial {
  Dice& dice;
  Range frame;
  Sample a{dice.subset_of(frame)};
  Sample b{dice.subset_of(frame)};
  Sample c{dice.subset_of(frame)};

  Ranges where(const std::function<bool(Value)>& keep) const {
    return ranges_of(filtered(values_in(frame), keep));
  }
};

/// Around zero and at both ends of the values.
void for_each_trial(const std::function<void(const Trial&)>& check) {
  Dice dice(2);
  for (const Value first : {Value{-12}, -largest_value, largest_value - 24}) {
    for (int round = 0; round < 400; ++round) {
      const Trial trial{dice, {first, first + 24}};
      CAPTURE(round, trial.a.stored, trial.b.stored, trial.c.stored);
      check(trial);
    }
  }
}

}  // namespace

TEST_CASE("a singleton yields one range, or none") {
  CHECK(to_vector(Singleton({3, 3})) == Ranges{{3, 3}});
  CHECK(to_vector(Singleton({3, 2})).empty());
  CHECK(count_values(Singleton(every_value)) == 2 * largest_value + 1);
}

TEST_CASE("operations on complements in a fixed universe agree with sets") {
  Dice dice(3);
  for (int round = 0; round < 400; ++round) {
    const Trial trial{dice, {-12, 12}};
    const auto check = [&](const auto& ranges, const std::function<bool(Value)>& has) {
      REQUIRE(to_vector(ranges) == trial.where(has));
      REQUIRE(count_values(ranges) == count_values(Cache(trial.where(has))));
    };
    const Sample& a = trial.a;
    const Sample& b = trial.b;
    const Outside<Cache, FixedRange<-12, 12>> not_a(a.ranges());
    const Outside<Cache, FixedRange<-12, 12>> not_b(b.ranges());
    check(not_a, [&](Value v) { return !a.has(v); });
    check(Intersection(not_a, not_b), [&](Value v) { return !a.has(v) && !b.has(v); });
    check(Union(not_a, not_b), [&](Value v) { return !a.has(v) || !b.has(v); });
    check(Difference(not_a, not_b), [&](Value v) { return !a.has(v) && b.has(v); });
    check(Difference(Union(not_a, not_b), not_b), [&](Value v) { return !a.has(v) && b.has(v); });
    check(Intersection(not_a, b.ranges()), [&](Value v) { return !a.has(v) && b.has(v); });
  }
}

TEST_CASE("binary operations agree with sets") {
  for_each_trial([](const Trial& trial) {
    const Sample& a = trial.a;
    const Sample& b = trial.b;
    const Ranges both = trial.where([&](Value v) { return a.has(v) && b.has(v); });
    const Ranges only_a = trial.where([&](Value v) { return a.has(v) && !b.has(v); });
    const Ranges either = trial.where([&](Value v) { return a.has(v) || b.has(v); });
    REQUIRE(to_vector(Intersection(a.ranges(), b.ranges())) == both);
    REQUIRE(to_vector(Difference(a.ranges(), b.ranges())) == only_a);
    REQUIRE(to_vector(Union(a.ranges(), b.ranges())) == either);
    REQUIRE(are_disjoint(a.ranges(), b.ranges()) == both.empty());
    REQUIRE(is_subset(a.ranges(), b.ranges()) == only_a.empty());
  });
}

TEST_CASE("operations on words agree with those on ranges, alone or mixed") {
  const auto word_of = [](const Sample& sample) {
    WordRanges::Word bits = 0;
    for (const Value value : sample.values) bits |= WordRanges::Word{1} << value;
    return WordRanges(bits);
  };
  Dice dice(3);
  for (int round = 0; round < 1000; ++round) {
    const Trial trial{dice, WordRanges::frame};
    const Range range{dice.within(trial.frame), dice.within(trial.frame)};
    CAPTURE(trial.a.stored, trial.b.stored, range);
    const Cache a = trial.a.ranges();
    const Cache b = trial.b.ranges();
    const auto check = [&](auto left, auto right) {
      REQUIRE(to_vector(left) == trial.a.stored);
      REQUIRE(count_values(left) == std::ssize(trial.a.values));
      REQUIRE(to_vector(Intersection(left, right)) == to_vector(Intersection(a, b)));
      REQUIRE(to_vector(Difference(left, right)) == to_vector(Difference(a, b)));
      REQUIRE(to_vector(Union(left, right)) == to_vector(Union(a, b)));
      REQUIRE(to_vector(Complement(left, range)) == to_vector(Complement(a, range)));
      REQUIRE(are_disjoint(left, right) == are_disjoint(a, b));
      REQUIRE(is_subset(left, right) == is_subset(a, b));
    };
    check(word_of(trial.a), word_of(trial.b));
    check(word_of(trial.a), b);
    check(a, word_of(trial.b));
    REQUIRE(to_vector(WordRanges(range)) == to_vector(Singleton(range)));
  }
  CHECK(to_vector(WordRanges(WordRanges::frame)) == Ranges{WordRanges::frame});
}

TEST_CASE("a complement stays within its universe") {
  for_each_trial([](const Trial& trial) {
    // Empty about half the time.
    const Range universe{trial.dice.within(trial.frame), trial.dice.within(trial.frame)};
    CAPTURE(universe);
    REQUIRE(to_vector(Complement(trial.a.ranges(), universe)) ==
            trial.where([&](Value v) { return universe.contains(v) && !trial.a.has(v); }));
    const Complement rest(trial.a.ranges(), every_value);
    REQUIRE(count_values(rest) == every_value.size() - std::ssize(trial.a.values));
    REQUIRE(to_vector(Union(rest, trial.a.ranges())) == Ranges{every_value});
    REQUIRE(to_vector(Difference(Singleton(every_value), rest)) == trial.a.stored);
  });
}

TEST_CASE("offset and negation map every value") {
  Ranges buffer;
  for_each_trial([&](const Trial& trial) {
    const Value amount = trial.dice.within(every_value);
    REQUIRE(to_vector(Offset(trial.a.ranges(), amount)) ==
            ranges_of(mapped(trial.a.values, [&](Value v) { return v + amount; })));
    REQUIRE(to_vector(Negation(trial.a.ranges(), buffer)) ==
            ranges_of(mapped(trial.a.values, std::negate())));
  });
}

TEST_CASE("scaling down keeps the multiples, and scaling up gives them back") {
  for_each_trial([](const Trial& trial) {
    for (const Value factor : {Value{1}, Value{2}, Value{3}, Value{7}, largest_value}) {
      CAPTURE(factor);
      const ValueSet multiples = filtered(trial.a.values, [&](Value v) { return v % factor == 0; });
      const ScaleDown quotients(trial.a.ranges(), factor);
      REQUIRE(to_vector(quotients) ==
              ranges_of(mapped(multiples, [&](Value v) { return v / factor; })));
      REQUIRE(to_vector(ScaleUp(quotients, factor)) == ranges_of(multiples));
    }
  });
}

TEST_CASE("scaling by one, or down, takes a wide range in one step") {
  CHECK(to_vector(ScaleUp(Singleton(every_value), 1)) == Ranges{every_value});
  CHECK(to_vector(ScaleDown(Singleton(every_value), 2)) ==
        Ranges{{-(largest_value / 2), largest_value / 2}});
}

TEST_CASE("ranges and values convert both ways") {
  for_each_trial([](const Trial& trial) {
    const std::vector<Value> expected(trial.a.values.begin(), trial.a.values.end());
    std::vector<Value> stepped;
    for (RangesToValues values(trial.a.ranges()); !values.done(); values.next()) {
      stepped.push_back(values.value());
    }
    REQUIRE(stepped == expected);
    std::vector<Value> visited;
    for_each_value(trial.a.ranges(), [&](Value value) { visited.push_back(value); });
    REQUIRE(visited == expected);

    std::vector<Value> repeated;
    for (const Value value : expected) {
      repeated.insert(repeated.end(), trial.dice.within({1, 3}), value);
    }
    REQUIRE(to_vector(ValuesToRanges(SortedValues(repeated))) == trial.a.stored);
  });
}

TEST_CASE("a cache replaces its buffer and can be reset at any point") {
  Ranges buffer;
  for_each_trial([&](const Trial& trial) {
    Cache cache(Offset(trial.a.ranges(), 0), buffer);
    for (Value steps = trial.dice.below(12); steps > 0 && !cache.done(); --steps) cache.next();
    cache.reset();
    REQUIRE(to_vector(cache) == trial.a.stored);
  });
}

TEST_CASE("an n-ary union is cut to its window, narrow or wide") {
  NaryUnion all;
  for_each_trial([&](const Trial& trial) {
    Range window = trial.dice.range_within(trial.frame);
    // Windows of up to 8192 values use bits; the others are sorted.
    const std::array<Value, 5> widths{0, window.size(), 8192, 8193, largest_value};
    const Value width = widths[trial.dice.below(widths.size())];
    window = window.min < 0 ? Range{window.min, window.min + width - 1}
                            : Range{window.max - width + 1, window.max};
    const Value value = trial.dice.within(trial.frame);
    const Range range{trial.dice.within(trial.frame), trial.dice.within(trial.frame)};
    CAPTURE(window, value, range);

    all.reset(window);
    REQUIRE(all.ranges().done());
    all.add(trial.a.ranges());
    REQUIRE(to_vector(all.ranges()) ==
            trial.where([&](Value v) { return window.contains(v) && trial.a.has(v); }));
    all.add(value);
    all.add(range);
    all.add(trial.b.ranges());
    REQUIRE(to_vector(all.ranges()) == trial.where([&](Value v) {
      return window.contains(v) &&
             (trial.a.has(v) || trial.b.has(v) || v == value || range.contains(v));
    }));
    all.add(every_value);
    REQUIRE(to_vector(all.ranges()) == to_vector(Singleton(window)));
  });
}

TEST_CASE("iterators compose") {
  Ranges buffer;
  for_each_trial([&](const Trial& trial) {
    const Sample& a = trial.a;
    const Sample& b = trial.b;
    const Sample& c = trial.c;
    const Union differing(Difference(a.ranges(), b.ranges()), Difference(b.ranges(), a.ranges()));
    REQUIRE(to_vector(Intersection(Complement(differing, trial.frame), Offset(c.ranges(), 1))) ==
            trial.where([&](Value v) { return a.has(v) == b.has(v) && c.has(v - 1); }));

    const Negation reflected(Union(a.ranges(), c.ranges()), buffer);
    const Value sum = trial.frame.min + trial.frame.max;
    REQUIRE(to_vector(Difference(Offset(reflected, sum), b.ranges())) ==
            trial.where([&](Value v) { return (a.has(sum - v) || c.has(sum - v)) && !b.has(v); }));
  });
}

}  // namespace facet::test
