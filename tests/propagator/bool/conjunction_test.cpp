#include "solver/propagator/bool/conjunction.hpp"

#include <algorithm>

#include "solver/model/kinds/bool.hpp"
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
        model::Conjunction::holds);
    check(
        " negations",
        [=](Poster p, const Arguments& x) {
          post_conjunction(p, negated(x.first<BoolVar>(count)));
        },
        [](Values v) { return !model::Clause::holds(v); });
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
            .holds =
                [=](Values v) {
                  std::vector<Value> truths(count);
                  for (std::size_t i = 0; i < count; ++i) truths[i] = v[i] == v[count + i] ? 1 : 0;
                  return model::Conjunction::holds(truths);
                },
            .claim = Strength::domain,
            .negation_claim = Strength::domain});
  }
}

TEST_CASE("conjunction of atoms") {
  for (const Kind& kind : {integer({-1, 2}), boolean()}) {
    for (std::size_t count = 1; count <= 4; ++count) {
      // After the variables come each one's relation, and then each one's value.
      verify({.name = "conjunction of " + std::to_string(count) + " atoms on " + kind.name,
              .arguments = repeated(
                  count, kind,
                  repeated(count, constant({0, 1, 2, 3}), repeated(count, constant({0, 1})))),
              .post =
                  [=](Poster p, const Arguments& x) {
                    std::vector<AtomView> atoms;
                    atoms.reserve(count);
                    for (std::size_t i = 0; i < count; ++i) {
                      atoms.emplace_back(x[i].variable(),
                                         static_cast<Relation>(x.constant(count + i)),
                                         x.constant(2 * count + i));
                    }
                    post_conjunction(p, atoms);
                  },
              .holds =
                  [=](Values v) {
                    std::vector<Value> truths(count);
                    for (std::size_t i = 0; i < count; ++i) {
                      truths[i] =
                          model::Literal{0, static_cast<Relation>(v[count + i]), v[2 * count + i]}
                                  .holds_at(v[i])
                              ? 1
                              : 0;
                    }
                    return model::Conjunction::holds(truths);
                  },
              .claim = Strength::domain,
              .negation_claim = Strength::domain});
    }
  }
}

}  // namespace
}  // namespace facet::harness
