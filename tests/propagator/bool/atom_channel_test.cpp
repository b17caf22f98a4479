#include "solver/propagator/bool/atom_channel.hpp"

#include <array>

#include "solver/model/kinds/bool.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

constexpr std::size_t count = 4;

TEST_CASE("many links to the atoms of one variable") {
  // Each link has a Boolean, a relation, a value, and whether it is an equivalence.
  std::vector<Kind> arguments{integer({-1, 3})};
  for (std::size_t i = 0; i < count; ++i) {
    arguments.insert(arguments.end(),
                     {boolean(), constant({0, 1, 2, 3}), constant({0, 1, 2}), constant({0, 1})});
  }
  verify({.name = "atom links",
          .arguments = arguments,
          .post =
              [](Poster p, const Arguments& x) {
                std::vector<AtomLink> links;
                for (std::size_t at = 1; at < 4 * count; at += 4) {
                  const auto relation = static_cast<Relation>(x.constant(at + 1));
                  links.push_back({x.boolean(at),
                                   AtomView(x[0].variable(), relation, x.constant(at + 2)),
                                   x.constant(at + 3) == 1});
                }
                post_atom_links(p, links);
              },
          .holds =
              [](Values v) {
                for (std::size_t at = 1; at < 4 * count; at += 4) {
                  const bool atom =
                      model::Literal{0, static_cast<Relation>(v[at + 1]), v[at + 2]}.holds_at(v[0]);
                  if (v[at] == 1 ? !atom : atom && v[at + 3] == 1) return false;
                }
                return true;
              },
          .claim = Strength::domain,
          .is_reifiable = false});
}

}  // namespace
}  // namespace facet::harness
