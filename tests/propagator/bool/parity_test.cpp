#include "solver/propagator/bool/parity.hpp"

#include <algorithm>

#include "solver/model/kinds/bool.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

TEST_CASE("parity of literals of either sign") {
  for (std::size_t count = 0; count <= 6; ++count) {
    verify({.name = "parity of " + std::to_string(count),
            .arguments = repeated(count, boolean(), repeated(count, constant({0, 1}))),
            .post =
                [=](Poster p, const Arguments& x) {
                  std::vector<Literal> literals;
                  literals.reserve(count);
                  for (std::size_t i = 0; i < count; ++i) {
                    literals.emplace_back(x.boolean(i), x.constant(count + i) == 0);
                  }
                  post_parity(p, literals);
                },
            // Each negation flips the parity, just as a true variable does.
            .holds = model::Parity::holds,
            .claim = Strength::domain,
            .negation_claim = Strength::domain});
  }
}

}  // namespace
}  // namespace facet::harness
