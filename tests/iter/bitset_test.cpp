#include "solver/iter/bitset.hpp"

#include <iterator>

#include "tests/support/value_set.hpp"

namespace facet::test {
namespace {

void check_scans(const Bitset& bits, const ValueSet& model, Value value) {
  CAPTURE(value);
  REQUIRE(bits.contains(value) == model.contains(value));
  if (const auto next = model.lower_bound(value); next != model.end()) {
    REQUIRE(bits.next_present(value) == *next);
  }
  if (const auto next = model.upper_bound(value); next != model.begin()) {
    REQUIRE(bits.previous_present(value) == *std::prev(next));
  }
  Value above = value;
  while (model.contains(above)) ++above;
  REQUIRE(bits.next_absent(value) == above);
  Value below = value;
  while (model.contains(below)) --below;
  REQUIRE(bits.previous_absent(value) == below);
}

}  // namespace

TEST_CASE("a bitset behaves as a set, in frames that end on and around a word") {
  Dice dice(1);
  Bitset bits;
  for (const Value width : {300, 1, 62, 63, 64, 65, 127, 128}) {
    for (const Value first : {Value{-70}, -largest_value, largest_value - width + 1}) {
      const Range frame{first, first + width - 1};
      CAPTURE(frame);
      bits.reset(frame);
      ValueSet model;
      for (int step = 0; step < 150; ++step) {
        const Range range = dice.one_in(10) ? frame : dice.range_within(frame);
        const auto is_inside = [&](Value value) { return range.contains(value); };
        REQUIRE(bits.count(range) == std::ranges::count_if(model, is_inside));
        if (dice.one_in(3)) {
          bits.insert(range.min);
          model.insert(range.min);
        } else if (dice.one_in(2)) {
          bits.insert(range);
          model.merge(values_in(range));
        } else {
          bits.erase(range);
          std::erase_if(model, is_inside);
        }
        for (const Value value : {frame.min, range.min, dice.within(frame), frame.max}) {
          check_scans(bits, model, value);
        }
      }
    }
  }
}

}  // namespace facet::test
