#include "solver/iter/transforms.hpp"
#include "tests/kernel/random_walk.hpp"

namespace facet::test {
namespace {

/// `erased` is the model; the first and last values of the frame are never in it.
void check_holes(const Holes& holes, Range frame, const ValueSet& erased, Value value) {
  CAPTURE(value);
  REQUIRE(holes.contains(value) == !erased.contains(value));
  Value above = value;
  while (erased.contains(above)) ++above;
  REQUIRE(holes.next_present(value) == above);
  Value below = value;
  while (erased.contains(below)) --below;
  REQUIRE(holes.previous_present(value) == below);

  const auto next = erased.upper_bound(above);
  REQUIRE(holes.end_of_run(above) == (next == erased.end() ? frame.max : *next - 1));
  REQUIRE(holes.start_of_run(above) == (next == erased.begin() ? frame.min : *std::prev(next) + 1));
  REQUIRE(holes.count({above, frame.max}) ==
          Range{above, frame.max}.size() - std::distance(next, erased.end()));
  REQUIRE(holes.count({frame.min, above}) ==
          Range{frame.min, above}.size() - std::distance(erased.begin(), next));
}

void check_domain(const RandomWalk& walk) {
  const Variable& x = walk.variable();
  const Ranges domain = walk.domain();
  Ranges buffer;
  REQUIRE(to_vector(DomainRanges(x)) == domain);
  REQUIRE(to_vector(Negation(MirroredDomainRanges(x), buffer)) == domain);
  REQUIRE(x.bounds() == Range{domain.front().min, domain.back().max});
  REQUIRE(x.size() == count_values(Cache(domain)));
  const Ranges& cells = walk.cells();
  const ValueSet misread = filtered(values_in({0, std::ssize(cells) - 1}), [&](Value cell) {
    return x.contains(cells[cell].min) != walk.is_present(cell) ||
           x.contains(cells[cell].max) != walk.is_present(cell);
  });
  REQUIRE(misread.empty());
}

}  // namespace

TEST_CASE("holes are erased and restored as bits, as gaps and across the switch") {
  Dice dice(5);
  // Bits from the start; bits from the first, fourth and tenth gap; gaps for good.
  for (const Value half : {Value{511}, Value{512}, Value{1500}, Value{3000}, largest_value}) {
    for (int round = 0; round < 10; ++round) {
      CAPTURE(half, round);
      const Range frame{-half, half};
      Holes holes(frame);
      ValueSet erased;
      Ranges history;
      const auto undo = [&] {
        holes.restore(history.back());
        erased = filtered(erased, [&](Value value) { return !history.back().contains(value); });
        history.pop_back();
      };
      for (int step = 0; step < 100; ++step) {
        const Value first = dice.within({-60, 60});
        const Range range{first, first + dice.below(3)};
        if (!history.empty() && dice.one_in(4)) {
          undo();
        } else if (erased.lower_bound(range.min) == erased.upper_bound(range.max)) {
          holes.erase(range);
          erased.merge(values_in(range));
          history.push_back(range);
        }
        check_holes(holes, frame, erased, first);
      }
      while (!history.empty()) {
        const Value value = history.back().min;
        undo();
        check_holes(holes, frame, erased, value);
      }
    }
  }
}

TEST_CASE("random updates and backtracking agree with a model, at any width") {
  Dice dice(6);
  for (const Range frame : walk_frames) {
    for (int round = 0; round < 30; ++round) {
      RandomWalk walk(dice, frame, round % 2 == 0);
      for (int step = 0; step < 80; ++step) {
        CAPTURE(frame, round, step);
        const bool is_consistent = walk.update();
        if (is_consistent) check_domain(walk);
        walk.move(is_consistent);
        check_domain(walk);
      }
    }
  }
}

TEST_CASE("a first hole made deep in the search leaves the wider domain above it whole") {
  Store store;
  Variable& x = store.new_variable(every_value);
  start_search(store);
  REQUIRE(store.raise_min(x, 0, unconditionally));
  REQUIRE(store.lower_max(x, 9, unconditionally));
  REQUIRE(store.remove(x, 5, unconditionally));
  store.backtrack_to(0);
  CHECK(to_vector(DomainRanges(x)) == Ranges{every_value});
}

TEST_CASE("an empty domain makes the store infeasible") {
  Store store;
  SECTION("as bounds") { store.new_variable(Range{5, 4}); }
  SECTION("as ranges") { store.new_variable(Ranges{}); }
  CHECK(store.propagate() == Outcome::failed);
}

}  // namespace facet::test
