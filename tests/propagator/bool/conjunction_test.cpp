#include "solver/propagator/bool/conjunction.hpp"

#include <algorithm>

#include "solver/view/collections.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

TEST_CASE("conjunction through each Boolean view") {
  for (std::size_t count = 0; count <= 5; ++count) {
    const auto check = [&](const std::string& views, auto post, auto holds) {
      verify({.name = "conjunction of " + std::to_string(count) + views,
              .arguments = repeated(count, boolean()),
              .post = post,
              .holds = holds,
              .claim = Strength::domain,
              .negation_claim = Strength::domain});
    };
    check(
        " variables",
        [=](Poster p, const Arguments& x) { post_conjunction(p, x.first<BoolVar>(count)); },
        [](Values v) { return std::ranges::count(v, 0) == 0; });
    check(
        " negations",
        [=](Poster p, const Arguments& x) {
          post_conjunction(p, negated(x.first<BoolVar>(count)));
        },
        [](Values v) { return std::ranges::count(v, 1) == 0; });
  }
}

TEST_CASE("conjunction of literals of either sign") {
  for (std::size_t count = 0; count <= 5; ++count) {
    verify({.name = "conjunction of " + std::to_string(count) + " literals",
            .arguments = repeated(count, boolean(), repeated(count, constant({0, 1}))),
            .post =
                [=](Poster p, const Arguments& x) {
                  std::vector<Literal> literals;
                  literals.reserve(count);
                  for (std::size_t i = 0; i < count; ++i) {
                    literals.emplace_back(x.boolean(i), x.constant(count + i) == 1);
                  }
                  post_conjunction(p, literals);
                },
            .holds = [=](Values v) { return std::ranges::equal(v.first(count), v.last(count)); },
            .claim = Strength::domain,
            .negation_claim = Strength::domain});
  }
}

}  // namespace
}  // namespace facet::harness
