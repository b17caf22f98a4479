#pragma once

#include <cstdint>
#include <exception>
#include <span>
#include <vector>

namespace facet {

/// A Boolean function, as a node of a BddManager. Equal functions are the same node.
enum class Bdd : std::uint32_t { never, always };

/// What a node tests. The bits of all owners interleave by rank, which keeps relations that work
/// element by element small.
struct Bit {
  std::int32_t rank;
  std::uint32_t owner;

  friend auto operator<=>(Bit, Bit) = default;
};

/// An operation has used up its steps or the room for nodes. Earlier nodes are unharmed.
struct BddTooLarge : std::exception {};

/// Reduced ordered binary decision diagrams. Any operation may throw BddTooLarge.
/// Source: Bryant, "Graph-Based Algorithms for Boolean Function Manipulation"; Brace, Rudell and
/// Bryant, "Efficient Implementation of a BDD Package".
class BddManager {
 public:
  struct Node {
    Bit bit;
    Bdd low;
    Bdd high;

    friend bool operator==(const Node&, const Node&) = default;
  };

  explicit BddManager(std::size_t most_nodes);

  /// Lets the operations to come take so many steps in all. Each step makes at most one node.
  void allow(std::int64_t steps) { steps_left_ = steps; }

  /// The children must test only later bits.
  Bdd node(Bit bit, Bdd low, Bdd high);
  Bdd literal(Bit bit, bool value) {
    return value ? node(bit, Bdd::never, Bdd::always) : node(bit, Bdd::always, Bdd::never);
  }
  /// If `condition` then `yes`, else `no`.
  Bdd choose(Bdd condition, Bdd yes, Bdd no);
  Bdd both(Bdd a, Bdd b) { return a < b ? choose(a, b, Bdd::never) : choose(b, a, Bdd::never); }
  Bdd either(Bdd a, Bdd b) { return a < b ? choose(a, Bdd::always, b) : choose(b, Bdd::always, a); }
  Bdd without(Bdd a, Bdd b) { return choose(b, Bdd::never, a); }
  Bdd negation(Bdd a) { return without(Bdd::always, a); }
  Bdd same(Bdd a, Bdd b) { return choose(a, b, negation(b)); }
  /// That some values of the owner's bits satisfy both.
  Bdd exists(std::uint32_t owner, Bdd a, Bdd b);

  const Node& operator[](Bdd a) const { return nodes_[static_cast<std::size_t>(a)]; }
  /// The two constants and the nodes under `roots`, children first. It lasts until the next call.
  std::span<const Bdd> reachable(std::span<const Bdd> roots);
  /// Where that list has `a`.
  std::size_t place_of(Bdd a) const { return places_[static_cast<std::size_t>(a)]; }

  /// Of those in use, or not yet collected.
  std::size_t node_count() const { return nodes_.size() - free_.size(); }
  /// Frees every node that is not under `roots`. The others keep their names.
  void collect(std::span<const Bdd> roots);

 private:
  /// A result of `choose`, or of `exists` with the complement of its owner in place of a node.
  struct Memo {
    Bdd a, b, c;
    Bdd result;
  };

  Memo& memo_for(Bdd a, Bdd b, Bdd c);
  Bdd& slot_for(const Node& node);
  /// The node as it would be if it tested `bit`, which is not after its own.
  Node split(Bdd a, Bit bit) const { return (*this)[a].bit == bit ? (*this)[a] : Node{bit, a, a}; }
  void take_step();
  void list(Bdd a);
  bool is_listed(Bdd a) const { return place_of(a) < listed_.size() && listed_[place_of(a)] == a; }

  std::vector<Node> nodes_;
  std::vector<Bdd> free_;
  std::vector<Bdd> slots_;  ///< Each node by its hash, with `never` for an empty slot.
  std::vector<Memo> memos_;
  std::vector<Bdd> listed_;
  std::vector<std::uint32_t> places_;
  std::size_t most_nodes_;
  std::int64_t steps_left_ = 0;
};

}  // namespace facet
