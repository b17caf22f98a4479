#include "solver/propagator/diagram/diagram_set.hpp"

#include <algorithm>

namespace facet {

Bdd DiagramSet::has_size(BddManager& bdds, Range sizes) const {
  // By the number of elements that the set has before some place, whether it ends up within sizes.
  // Counts from `cap` on are all alike.
  const Value cap = sizes.max < std::ssize(elements) ? sizes.max + 1 : sizes.min;
  std::vector<Bdd> by_count(cap + 1);
  for (Value count = sizes.min; count <= std::min(cap, sizes.max); ++count)
    by_count[count] = Bdd::always;
  for (Value place = std::ssize(elements); place-- > 0;) {
    for (Value count = 0; count <= std::min(place, cap - 1); ++count) {
      by_count[count] = bdds.node(bit(place), by_count[count], by_count[count + 1]);
    }
  }
  return by_count[0];
}

DiagramSet::Outline DiagramSet::outline(BddManager& bdds) const {
  /// Of a node: the place of its bit, and how many elements a set can have from there on.
  struct Tail {
    std::size_t place;
    Sizes sizes;
  };
  const std::span<const Bdd> nodes = bdds.reachable({&domain.now, 1});
  std::vector<Tail> tails(nodes.size(), {elements.size(), {}});
  tails[bdds.place_of(Bdd::always)].sizes.set(0);
  Outline outline;
  // An edge that skips bits leaves them free.
  const auto sizes_from = [&](std::size_t place, Bdd child) {
    if (child == Bdd::never) return Sizes();
    auto [end, sizes] = tails[bdds.place_of(child)];
    for (; place < end; ++place) {
      outline.may_have[place] = outline.may_lack[place] = true;
      sizes |= sizes << 1;
    }
    return sizes;
  };
  for (const Bdd at : nodes.subspan(2)) {
    const auto [bit, low, high] = bdds[at];
    const std::size_t place = std::ranges::lower_bound(ranks, bit.rank) - ranks.begin();
    if (low != Bdd::never) outline.may_lack[place] = true;
    if (high != Bdd::never) outline.may_have[place] = true;
    tails[bdds.place_of(at)] = {place, sizes_from(place + 1, low) | sizes_from(place + 1, high)
                                                                        << 1};
  }
  outline.sizes = sizes_from(0, domain.now);
  return outline;
}

}  // namespace facet
