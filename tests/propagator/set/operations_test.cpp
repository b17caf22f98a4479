#include "solver/propagator/set/operations.hpp"

#include "solver/model/kinds/set.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/propagator/harness/set_kind.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

using Post = void (*)(Poster, SetVar, SetVar, SetVar);
using Operation = Value (*)(Value, Value);

/// `operation` gives the set that a conditional form makes.
template <class Meaning>
void verify_operation(const std::string& name, Post post, Operation operation) {
  const Kind empty{"", set({1, 0}).draw};
  const std::vector<std::vector<Kind>> signatures{repeated(3, set({-2, 1})),
                                                  repeated(3, word_set()),
                                                  {word_set(), set(), word_set()},
                                                  repeated(3, wide_set()),
                                                  {set(), set(), empty}};
  for (const std::vector<Kind>& kinds : signatures) {
    verify(
        {.name = name + " into " + (kinds[2].name.empty() ? "the empty set" : kinds[2].name),
         .arguments = kinds,
         .post = [=](Poster p, const Arguments& x) { post(p, x.set(0), x.set(1), x.set(2)); },
         .holds = [](Values v) { return Meaning::holds(as_set(v[0]), as_set(v[1]), as_set(v[2])); },
         .claim = Strength::set_bounds,
         .negation_claim = Strength::set_bounds,
         .auxiliary_set = [=](Values v) { return elements_of(operation(v[0], v[1])); }});
  }
}

TEST_CASE("set intersection", "[set]") {
  verify_operation<model::SetIntersection>("intersection", post_intersection,
                                           [](Value x, Value y) { return x & y; });
}

TEST_CASE("set difference through a complement view", "[set]") {
  verify_operation<model::SetDifference>(
      "difference",
      [](Poster p, SetVar x, SetVar y, SetVar z) { post_intersection(p, x, complement(y), z); },
      [](Value x, Value y) { return x & ~y; });
}

TEST_CASE("set union through complement views", "[set]") {
  verify_operation<model::SetUnion>(
      "union",
      [](Poster p, SetVar x, SetVar y, SetVar z) {
        post_intersection(p, complement(x), complement(y), complement(z));
      },
      [](Value x, Value y) { return x | y; });
}

TEST_CASE("symmetric difference", "[set]") {
  verify_operation<model::SymmetricDifference>("symmetric difference", post_symmetric_difference,
                                               [](Value x, Value y) { return x ^ y; });
}

}  // namespace
}  // namespace facet::harness
