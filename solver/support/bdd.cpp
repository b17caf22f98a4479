#include "solver/support/bdd.hpp"

#include <algorithm>
#include <cassert>
#include <limits>
#include <utility>

namespace facet {
namespace {

constexpr Bit last_bit{std::numeric_limits<std::int32_t>::max(), 0};
constexpr std::size_t first_slot_count = 64;

template <class... Words>
std::size_t mix(Words... words) {
  std::uint64_t hash = 0;
  ((hash = (hash + static_cast<std::uint32_t>(words)) * 0x9e3779b97f4a7c15), ...);
  return hash >> 32;
}

}  // namespace

BddManager::BddManager(std::size_t most_nodes)
    : nodes_{{last_bit, Bdd::never, Bdd::never}, {last_bit, Bdd::always, Bdd::always}},
      slots_(first_slot_count),
      memos_(first_slot_count),
      most_nodes_(most_nodes) {}

inline BddManager::Memo& BddManager::memo_for(Bdd a, Bdd b, Bdd c) {
  return memos_[mix(a, b, c) & (memos_.size() - 1)];
}

inline Bdd& BddManager::slot_for(const Node& node) {
  for (std::size_t i = mix(node.bit.rank, node.bit.owner, node.low, node.high);; ++i) {
    Bdd& slot = slots_[i & (slots_.size() - 1)];
    if (slot == Bdd::never || (*this)[slot] == node) return slot;
  }
}

inline void BddManager::take_step() {
  if (--steps_left_ < 0) throw BddTooLarge();
}

Bdd BddManager::node(Bit bit, Bdd low, Bdd high) {
  assert(bit < (*this)[low].bit && bit < (*this)[high].bit);
  if (low == high) return low;
  const Node wanted{bit, low, high};
  Bdd& slot = slot_for(wanted);
  if (slot != Bdd::never) return slot;
  if (node_count() >= most_nodes_) throw BddTooLarge();
  if (free_.empty()) {
    free_.push_back(static_cast<Bdd>(nodes_.size()));
    nodes_.emplace_back();
  }
  const Bdd made = slot = free_.back();
  free_.pop_back();
  nodes_[static_cast<std::size_t>(made)] = wanted;
  if (2 * node_count() > slots_.size()) {
    for (const Bdd old : std::exchange(slots_, std::vector<Bdd>(2 * slots_.size()))) {
      if (old != Bdd::never) slot_for((*this)[old]) = old;
    }
    memos_.assign(slots_.size() / 2, {});
  }
  return made;
}

// NOLINTBEGIN(misc-no-recursion): each call is a bit further down, and callers bound the bits.

Bdd BddManager::choose(Bdd condition, Bdd yes, Bdd no) {
  if (yes == condition) yes = Bdd::always;
  if (no == condition) no = Bdd::never;
  if (condition == Bdd::always || yes == no) return yes;
  if (condition == Bdd::never) return no;
  if (yes == Bdd::always && no == Bdd::never) return condition;
  const Memo memo = memo_for(condition, yes, no);
  if (memo.a == condition && memo.b == yes && memo.c == no) return memo.result;
  take_step();
  const Bit bit = std::min({(*this)[condition].bit, (*this)[yes].bit, (*this)[no].bit});
  const Node c = split(condition, bit);
  const Node y = split(yes, bit);
  const Node n = split(no, bit);
  const Bdd low = choose(c.low, y.low, n.low);
  const Bdd result = node(bit, low, choose(c.high, y.high, n.high));
  memo_for(condition, yes, no) = {condition, yes, no, result};
  return result;
}

Bdd BddManager::exists(std::uint32_t owner, Bdd a, Bdd b) {
  if (a == Bdd::never || b == Bdd::never) return Bdd::never;
  if (a == Bdd::always && b == Bdd::always) return Bdd::always;
  const auto key = static_cast<Bdd>(~owner);
  const Memo memo = memo_for(a, b, key);
  if (memo.a == a && memo.b == b && memo.c == key) return memo.result;
  take_step();
  const Bit bit = std::min((*this)[a].bit, (*this)[b].bit);
  const Node x = split(a, bit);
  const Node y = split(b, bit);
  Bdd result = exists(owner, x.low, y.low);
  if (bit.owner != owner) {
    result = node(bit, result, exists(owner, x.high, y.high));
  } else if (result != Bdd::always) {
    result = either(result, exists(owner, x.high, y.high));
  }
  memo_for(a, b, key) = {a, b, key, result};
  return result;
}

void BddManager::list(Bdd a) {
  if (is_listed(a)) return;
  if (a > Bdd::always) {
    list((*this)[a].low);
    list((*this)[a].high);
  }
  places_[static_cast<std::size_t>(a)] = static_cast<std::uint32_t>(listed_.size());
  listed_.push_back(a);
}

// NOLINTEND(misc-no-recursion)

std::span<const Bdd> BddManager::reachable(std::span<const Bdd> roots) {
  listed_.clear();
  places_.resize(nodes_.size());
  list(Bdd::never);
  list(Bdd::always);
  for (const Bdd root : roots) list(root);
  return listed_;
}

void BddManager::collect(std::span<const Bdd> roots) {
  std::ranges::fill(slots_, Bdd::never);
  std::ranges::fill(memos_, Memo{});
  for (const Bdd kept : reachable(roots).subspan(2)) slot_for((*this)[kept]) = kept;
  free_.clear();
  for (std::size_t i = nodes_.size(); i-- > 0;) {
    if (!is_listed(static_cast<Bdd>(i))) free_.push_back(static_cast<Bdd>(i));
  }
}

}  // namespace facet
