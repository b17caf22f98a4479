#include "solver/propagator/int/arithmetic.hpp"

#include "solver/model/kinds/int.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

struct Operands {
  std::string name;
  std::vector<Kind> kinds;
};

/// The kinds of x, y and z that all four operations are tried on.
std::vector<Operands> common_operands() {
  return {{"small", repeated(3, integer())},
          {"positive", {integer({0, 9}), integer({0, 4}), integer({0, 12})}},
          {"negative", {integer({-9, 0}), integer({-4, 3}), integer({-9, 9})}},
          {"by a constant", {integer({-12, 12}), integer({3, 3}), integer({-6, 9})}},
          {"Booleans", {boolean(), boolean(), integer({-1, 2})}},
          {"extreme", repeated(3, extreme())},
          {"extreme by small", {extreme(), integer({-2, 2}), extreme()}},
          {"wide", {wide(1000), integer({-3, 3}), wide(1000)}},
          {"unbounded", repeated(3, unbounded())},
          {"unbounded result", {integer(), integer(), unbounded()}}};
}

bool has_sign(Range range) { return range.min >= 0 || range.max <= 0; }

TEST_CASE("product") {
  for (const auto& [name, kinds] : common_operands()) {
    verify(
        {.name = "product, " + name,
         .arguments = kinds,
         .post = [](Poster p, const Arguments& x) { post_product(p, x[0], x[1], x[2]); },
         .holds = [](Values v) { return model::Product::holds(v[0], v[1], v[2]); },
         .claim = Strength::real_bounds,
         .claimed_when = [](std::span<const Range> x) { return has_sign(x[0]) && has_sign(x[1]); },
         .residual = [](Values v) { return Wide{v[0]} * v[1] - v[2]; },
         .conditional_claim = Strength::forward_checking});
  }
}

TEST_CASE("square") {
  for (const Kind& kind : {integer({-5, 17}), extreme(), unbounded()}) {
    verify({.name = "square of " + kind.name,
            .arguments = {kind, kind},
            .post = [](Poster p, const Arguments& x) { post_product(p, x[0], x[0], x[1]); },
            .holds = [](Values v) { return model::Product::holds(v[0], v[0], v[1]); },
            .claim = Strength::bounds,
            .claimed_when = [](std::span<const Range> x) { return has_sign(x[0]); },
            .conditional_claim = Strength::forward_checking});
  }
}

TEST_CASE("quotient") {
  for (const auto& [name, kinds] : common_operands()) {
    verify({.name = "quotient, " + name,
            .arguments = kinds,
            .post = [](Poster p, const Arguments& x) { post_quotient(p, x[0], x[1], x[2]); },
            .holds = [](Values v) { return model::Quotient::holds(v[0], v[1], v[2]); },
            .claim = Strength::forward_checking});
  }
}

TEST_CASE("remainder") {
  for (const auto& [name, kinds] : common_operands()) {
    verify({.name = "remainder, " + name,
            .arguments = kinds,
            .post = [](Poster p, const Arguments& x) { post_remainder(p, x[0], x[1], x[2]); },
            .holds = [](Values v) { return model::Remainder::holds(v[0], v[1], v[2]); },
            .claim = Strength::forward_checking});
  }
}

TEST_CASE("a power keeps its negative base when its own pruning fixes an even exponent") {
  Store store;
  const IntVar x(store.new_variable(Range{-3, -1}));
  const IntVar y(store.new_variable(std::vector<Range>{{0, 0}, {2, 2}}));
  const IntVar z(store.new_variable(Range{4, 4}));
  post_power(Poster(store), x, y, z);
  REQUIRE(store.propagate() == Outcome::fixpoint);
  CHECK(x.contains(-2));
}

TEST_CASE("power") {
  constexpr Value top = Value{1} << 61;
  std::vector<Operands> operands = common_operands();
  operands.push_back({"cubes", {integer({-3, 3}), integer({1, 4}), near({-27, -8, 0, 8, 16, 27})}});
  operands.push_back(
      {"overflowing", {integer({-3, 3}), near({61, 63, -62}), near({0, top, -top, top / 2})}});
  for (const auto& [name, kinds] : operands) {
    verify({.name = "power, " + name,
            .arguments = kinds,
            .post = [](Poster p, const Arguments& x) { post_power(p, x[0], x[1], x[2]); },
            .holds = [](Values v) { return model::Power::holds(v[0], v[1], v[2]); },
            .claim = Strength::bounds,
            .claimed_when =
                [](std::span<const Range> x) {
                  return has_sign(x[0]) && x[1].min > 0 && x[1].min == x[1].max;
                },
            .conditional_claim = Strength::forward_checking});
  }
}

}  // namespace
}  // namespace facet::harness
