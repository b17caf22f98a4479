#include <fmt/format.h>

#include <set>

#include "solver/model/kinds/element.hpp"
#include "solver/model/kinds/set.hpp"
#include "solver/propagator/set/channel.hpp"
#include "solver/propagator/set/element.hpp"
#include "solver/propagator/set/union.hpp"
#include "solver/view/collections.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/propagator/harness/set_kind.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

/// The constraints on arrays of sets have no reified form.
void verify_plain(Case tested) {
  tested.is_reifiable = false;
  verify(tested);
}

std::vector<SetVar> sets(const Arguments& x, std::size_t from, std::size_t count) {
  std::vector<SetVar> views;
  for (std::size_t i = from; i < from + count; ++i) views.push_back(x.set(i));
  return views;
}

auto singletons(const Arguments& x, std::size_t count) {
  return each(x.first(count), singleton<IntVar>);
}

std::vector<Value> singleton_masks(Values values) {
  std::vector<Value> masks;
  for (const Value value : values) masks.push_back(block_of(value));
  return masks;
}

Value union_of(Values masks) {
  Value all = 0;
  for (const Value mask : masks) all |= mask;
  return all;
}

bool is_union(Values parts, Value whole, Overlap overlap) {
  return (overlap == Overlap::allowed ? model::ArrayUnion::holds : model::Partition::holds)(
      as_sets(parts), as_set(whole));
}

const std::vector<std::pair<std::size_t, Kind>>& array_shapes() {
  static const std::vector<std::pair<std::size_t, Kind>> shapes{
      {0, set()}, {1, set()}, {3, set({-1, 1})}, {3, word_set(2)}, {2, wide_set()}};
  return shapes;
}

TEST_CASE("union of an array of sets", "[set]") {
  for (const Overlap overlap : {Overlap::allowed, Overlap::forbidden}) {
    for (const auto& shape : array_shapes()) {
      const std::size_t n = shape.first;
      verify_plain(
          {.name =
               fmt::format("union {} of {} {}", static_cast<int>(overlap), n, shape.second.name),
           .arguments = repeated(n + 1, shape.second),
           .post = [=](Poster p,
                       const Arguments& x) { post_union(p, sets(x, 0, n), x.set(n), overlap); },
           .holds = [=](Values v) { return is_union(v.first(n), v[n], overlap); },
           .claim = Strength::set_bounds});
    }
  }
}

TEST_CASE("union of singleton views", "[set]") {
  for (const Overlap overlap : {Overlap::allowed, Overlap::forbidden}) {
    for (const std::size_t n : {0, 1, 3}) {
      verify_plain(
          {.name = fmt::format("union {} of {} singletons", static_cast<int>(overlap), n),
           .arguments = repeated(n, integer({-2, 2}), {set()}),
           .post = [=](Poster p,
                       const Arguments& x) { post_union(p, singletons(x, n), x.set(n), overlap); },
           .holds =
               [=](Values v) { return is_union(singleton_masks(v.first(n)), v[n], overlap); }});
    }
  }
}

TEST_CASE("all disjoint", "[set]") {
  for (const auto& shape : array_shapes()) {
    const std::size_t n = shape.first;
    verify_plain(
        {.name = fmt::format("{} disjoint {}", n, shape.second.name),
         .arguments = repeated(n, shape.second),
         .post = [=](Poster p, const Arguments& x) { post_all_disjoint(p, sets(x, 0, n)); },
         .holds = [](Values v) { return model::AllDisjoint::holds(as_sets(v)); },
         .claim = Strength::set_bounds,
         .auxiliary_set = [](Values v) { return elements_of(union_of(v)); }});
  }
}

TEST_CASE("same values", "[set]") {
  const auto verify_same = [&](std::size_t n, std::size_t m, const Kind& kind) {
    verify_plain({.name = fmt::format("same on {} and {} {}", n, m, kind.name),
                  .arguments = repeated(n + m, kind),
                  .post =
                      [=](Poster p, const Arguments& x) {
                        const std::vector<IntVar> all = x.first(n + m);
                        post_same(p, x.first(n), {all.begin() + n, all.end()});
                      },
                  .holds = [=](Values v) { return model::Same::holds(v.first(n), v.last(m)); },
                  .auxiliary_set =
                      [=](Values v) {
                        Domain taken;
                        for (const Value value : v) {
                          taken = to_vector(Union(Cache(taken), only(value)));
                        }
                        return taken;
                      }});
  };
  verify_same(0, 0, integer());
  verify_same(3, 2, integer({-1, 2}));
  verify_same(1, 2, wide(1000));
  verify_same(2, 1, near({0, largest_element - 1, 1 - largest_element}));
}

TEST_CASE("element of set variables", "[set]") {
  for (const auto& shape : array_shapes()) {
    const std::size_t n = shape.first;
    if (n == 0) continue;
    verify_plain({.name = fmt::format("element of {} {}", n, shape.second.name),
                  .arguments = repeated(n + 1, shape.second, {integer({-2, 2})}),
                  .post =
                      [=](Poster p, const Arguments& x) {
                        const auto xs = std::make_shared<std::vector<SetVar>>(sets(x, 0, n));
                        post_set_element<SetVar>(p, x[n + 1], -1, xs, x.set(n));
                      },
                  .holds =
                      [=](Values v) {
                        return model::Element<model::SetTerm>::holds(
                            v[n + 1], -1, as_sets(v.first(n)), as_set(v[n]));
                      },
                  .claim = Strength::set_bounds});
  }
}

TEST_CASE("element of constant sets", "[set]") {
  const std::vector<std::pair<Kind, Value>> results{{set(), mask_of({{-2, 1}})},
                                                    {wide_set(), mask_of({{-5, -5}, {4, 1001}})}};
  for (const auto& [kind, universe] : results) {
    verify_plain(
        {.name = "constant element as " + kind.name,
         .arguments = repeated(4, constant(masks_between(0, universe)), {kind, integer({0, 5})}),
         .post =
             [](Poster p, const Arguments& x) {
               const auto table = std::make_shared<std::vector<ConstSet>>();
               for (std::size_t i = 0; i < 4; ++i) {
                 table->emplace_back(ListedElements(elements_of(x.constant(i))));
               }
               post_set_element<ConstSet>(p, x[5], 1, table, x.set(4));
             },
         .holds =
             [](Values v) {
               return model::Element<model::SetTerm>::holds(v[5], 1, as_sets(v.first(4)),
                                                            as_set(v[4]));
             },
         .claim = Strength::set_bounds});
  }
}

TEST_CASE("inverse sets", "[set]") {
  for (const std::size_t n : {0, 2, 3}) {
    verify_plain({.name = fmt::format("{} sets inverse to 2", n),
                  .arguments = repeated(n + 2, set({-1, 1})),
                  .post =
                      [=](Poster p, const Arguments& x) {
                        post_inverse_sets(p, sets(x, 0, n), -1, sets(x, n, 2), 0);
                      },
                  .holds =
                      [=](Values v) {
                        return model::InverseSets::holds(as_sets(v.first(n)), -1,
                                                         as_sets(v.last(2)), 0);
                      },
                  .claim = Strength::set_bounds});
  }
}

TEST_CASE("integers inverse to sets through singleton views", "[set]") {
  verify_plain(
      {.name = "2 integers inverse to 3 sets",
       .arguments = repeated(2, integer({-1, 2}), repeated(3, set({-2, 0}))),
       .post =
           [](Poster p, const Arguments& x) {
             post_inverse_sets(p, singletons(x, 2), -2, sets(x, 2, 3), 0);
           },
       .holds =
           [](Values v) { return model::SetChannel::holds(v.first(2), -2, as_sets(v.last(3)), 0); },
       .claim = Strength::set_bounds});
}

TEST_CASE("a set linked to Booleans", "[set]") {
  for (const std::size_t n : {0, 4}) {
    verify_plain(
        {.name = fmt::format("link to {} Booleans", n),
         .arguments = repeated(n, boolean(), {set()}),
         .post =
             [=](Poster p, const Arguments& x) {
               post_set_link(p, x.set(n),
                             each(x.first<BoolVar>(n), [](BoolVar b) { return Literal(b); }), -1);
             },
         .holds = [=](Values v) { return model::SetLink::holds(as_set(v[n]), v.first(n), -1); },
         .claim = Strength::domain});
  }
}

}  // namespace
}  // namespace facet::harness
