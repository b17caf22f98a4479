// The diagram propagator alone, without the constraint's own beside it.

#include "solver/propagator/diagram/set_formulas.hpp"

#include "solver/model/kinds/element.hpp"
#include "solver/model/kinds/set.hpp"
#include "solver/propagator/diagram/relation.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/propagator/harness/set_kind.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

void verify_on_diagrams(Case tested) {
  tested.claim = tested.negation_claim = Strength::domain;
  tested.prunes_diagrams = true;
  verify(tested);
}

template <class Meaning>
void verify_formula(const std::string& name, Bdd (*formula)(Formula&, SetVar, SetVar, SetVar)) {
  verify_on_diagrams(
      {.name = name + " on diagrams",
       .arguments = repeated(3, set({-2, 1})),
       .post =
           [=](Poster p, const Arguments& x) {
             post_diagram(p, x.diagrams, formula, x.set(0), x.set(1), x.set(2));
           },
       .holds = [](Values v) { return Meaning::holds(as_set(v[0]), as_set(v[1]), as_set(v[2])); }});
}

TEST_CASE("set operations on diagrams", "[diagram]") {
  verify_formula<model::SetIntersection>("intersection", intersection_formula);
  verify_formula<model::SetUnion>("union", union_formula);
  verify_formula<model::SetDifference>("difference", difference_formula);
  verify_formula<model::SymmetricDifference>("symmetric difference", symmetric_difference_formula);
}

TEST_CASE("set comparisons on diagrams", "[diagram]") {
  using enum model::Comparator;
  for (const model::Comparator op : {less, at_most, equal, not_equal}) {
    verify_on_diagrams(
        {.name = "comparison " + std::to_string(static_cast<int>(op)) + " on diagrams",
         .arguments = {set(), set()},
         .post =
             [=](Poster p, const Arguments& x) {
               post_diagram(p, x.diagrams, comparison_formula, x.set(0), op, x.set(1));
             },
         .holds =
             [=](Values v) {
               return model::SetComparison::holds(as_set(v[0]), op, as_set(v[1]));
             }});
  }
}

TEST_CASE("subset and membership on diagrams", "[diagram]") {
  verify_on_diagrams(
      {.name = "subset on diagrams",
       .arguments = {set(), set()},
       .post =
           [](Poster p, const Arguments& x) {
             post_diagram(p, x.diagrams, subset_formula, x.set(0), x.set(1));
           },
       .holds = [](Values v) { return model::Subset::holds(as_set(v[0]), as_set(v[1])); }});
  verify_on_diagrams(
      {.name = "membership on diagrams",
       .arguments = {integer(), set()},
       .post =
           [](Poster p, const Arguments& x) {
             post_diagram(p, x.diagrams, member_formula, x[0], x.set(1));
           },
       .holds = [](Values v) { return model::SetMember::holds(v[0], as_set(v[1])); }});
}

TEST_CASE("set element on diagrams", "[diagram]") {
  verify_on_diagrams({.name = "element on diagrams",
                      .arguments = repeated(4, set({0, 2}), {integer({0, 4})}),
                      .post =
                          [](Poster p, const Arguments& x) {
                            post_diagram(p, x.diagrams, element_formula, x[4], 1,
                                         {x.set(0), x.set(1), x.set(2)}, x.set(3));
                          },
                      .holds =
                          [](Values v) {
                            return model::Element<model::SetTerm>::holds(
                                v[4], 1, as_sets(v.first(3)), as_set(v[3]));
                          }});
  verify_on_diagrams({.name = "matrix element on diagrams",
                      .arguments = repeated(5, set({0, 1}), {integer({0, 2}), integer({-1, 2})}),
                      .post =
                          [](Poster p, const Arguments& x) {
                            post_diagram(p, x.diagrams, matrix_element_formula, x[5], x[6], {1, 2},
                                         {0, 1}, {x.set(0), x.set(1), x.set(2), x.set(3)},
                                         x.set(4));
                          },
                      .holds =
                          [](Values v) {
                            return model::MatrixElement<model::SetTerm>::holds(
                                v[5], v[6], {1, 2}, {0, 1}, as_sets(v.first(4)), as_set(v[4]));
                          }});
}

}  // namespace

}  // namespace facet::harness
