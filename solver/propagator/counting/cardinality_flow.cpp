#include "solver/propagator/counting/cardinality_flow.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include "solver/iter/values.hpp"
#include "solver/view/domain_operations.hpp"

namespace facet {
namespace {

using Nodes = std::uint64_t;

constexpr Nodes just_node(int node) { return Nodes{1} << node; }
constexpr bool has(Nodes nodes, int node) { return (nodes & just_node(node)) != 0; }

void for_each_node(Nodes nodes, auto&& visit) {
  for (; nodes != 0; nodes &= nodes - 1) visit(std::countr_zero(nodes));
}

/// cover[j] occurs in xs a number of times within the bounds of counts[j]. Domain consistent on xs,
/// O(n · m + m²) for m values, and O(n · m) more for each x that must move. Source: Régin,
/// "Generalized Arc Consistency for Global Cardinality Constraint".
///
/// Each x has a seat: a value of the cover, or `elsewhere`. An edge u → v says that an x can move
/// from u to v. A seat with room leads to the `pool`, which leads to those that can spare an x. An
/// x can take another seat just if a path leads back from that to its own.
template <IntView X>
class CardinalityFlow {
 public:
  CardinalityFlow(const std::vector<X>& xs, std::vector<Value> cover, std::vector<X> counts)
      : cover_(std::move(cover)), counts_(std::move(counts)) {
    for (const X& x : xs) items_.push_back({x, elsewhere()});
    std::vector<Value> sorted = cover_;
    std::ranges::sort(sorted);
    covered_ = to_vector(ValuesToRanges(SortedValues(sorted)));
  }

  static constexpr Cost cost() { return Cost::heavy; }
  void subscribe(Subscriptions& subscriptions) const {
    for (const Item& item : items_) item.x.subscribe(subscriptions, Event::domain);
    for (const X& count : counts_) count.subscribe(subscriptions, Event::bounds);
  }

  Status propagate(Context& context) {
    take_seats();
    for (int seat = 0; seat < elsewhere(); ++seat) {
      while (!limits_[seat].contains(taken_[seat])) {
        const bool is_overfull = taken_[seat] > limits_[seat].max;
        const int source = is_overfull ? seat : pool();
        const int target = is_overfull ? pool() : seat;
        link();
        const Nodes reached = explore(source);
        if (!has(reached, target))
          return context.fail([&](Reason& why) { explain_closed(why, reached); });
        move_along_path(source, target);
      }
    }
    return prune(context) ? Status::fixpoint : Status::failed;
  }

 private:
  struct Item {
    X x;
    int seat;  ///< Only a hint for the next run, so it is not trailed.
    Nodes options = 0;
  };
  template <class T>
  using ByNode = std::array<T, longest_flow_cover + 2>;

  int elsewhere() const { return static_cast<int>(cover_.size()); }
  int pool() const { return elsewhere() + 1; }

  void take_seats() {
    for (int seat = 0; seat < elsewhere(); ++seat) limits_[seat] = bounds(counts_[seat]);
    limits_[elsewhere()] = {0, beyond};
    std::fill_n(taken_.begin(), pool(), 0);
    for (Item& item : items_) {
      item.options = options_of(item);
      if (!has(item.options, item.seat)) item.seat = std::countr_zero(item.options);
      ++taken_[item.seat];
    }
  }

  Nodes options_of(const Item& item) const {
    if (item.x.fixed() && item.seat != elsewhere() && item.x.min() == cover_[item.seat]) {
      return just_node(item.seat);
    }
    Nodes options = 0;
    for (int seat = 0; seat < elsewhere(); ++seat) {
      options |= item.x.contains(cover_[seat]) ? just_node(seat) : 0;
    }
    return item.x.size() > count_bits(options) ? options | just_node(elsewhere()) : options;
  }

  void link() {
    edges_[pool()] = 0;
    for (int seat = 0; seat < pool(); ++seat) {
      edges_[seat] = taken_[seat] < limits_[seat].max ? just_node(pool()) : 0;
      edges_[pool()] |= taken_[seat] > limits_[seat].min ? just_node(seat) : 0;
    }
    for (const Item& item : items_) edges_[item.seat] |= item.options;
  }

  /// The nodes that `source` leads to. Each is left with the one before it in `parents_`.
  Nodes explore(int source) {
    Nodes reached = just_node(source);
    for (Nodes frontier = reached; frontier != 0;) {
      for_each_node(std::exchange(frontier, 0), [&](int node) {
        const Nodes fresh = edges_[node] & ~reached;
        for_each_node(fresh, [&](int next) { parents_[next] = node; });
        reached |= fresh;
        frontier |= fresh;
      });
    }
    return reached;
  }

  void move_along_path(int source, int target) {
    for (int to = target; to != source; to = parents_[to]) {
      const int from = parents_[to];
      if (from == pool() || to == pool()) continue;
      const auto can_move = [&](const Item& item) {
        return item.seat == from && has(item.options, to);
      };
      std::ranges::find_if(items_, can_move)->seat = to;
      --taken_[from];
      ++taken_[to];
    }
  }

  bool prune(Context& context) {
    link();
    ByNode<Nodes> reach;
    ByNode<Nodes> reached_from{};
    for (int seat = 0; seat < pool(); ++seat) {
      reach[seat] = explore(seat);
      for_each_node(reach[seat], [&](int node) { reached_from[node] |= just_node(seat); });
    }
    bool consistent = true;
    for (const Item& item : items_) {
      for_each_node(item.options & ~reached_from[item.seat], [&](int seat) {
        const auto because = [&](Reason& why, auto... /*gap*/) {
          explain_closed(why, reach[seat]);
        };
        consistent = consistent &&
                     (seat == elsewhere() ? intersect(context, item.x, Cache(covered_), because)
                                          : item.x.remove(context, cover_[seat], because));
      });
    }
    return consistent;
  }

  /// No edge leaves `closed`, so the xs seated there must stay. If the pool is outside they fill
  /// those seats, and if it is inside the other seats need every other x.
  void explain_closed(Reason& why, Nodes closed) const {
    const Nodes outside = (just_node(elsewhere()) - 1) & ~closed;
    for (const Item& item : items_) {
      if (!has(closed, item.seat)) continue;
      for_each_node(outside, [&](int seat) { why.add(!item.x.equal_to(cover_[seat])); });
      if (has(closed, elsewhere())) continue;
      why.add_absent(item.x, Complement(Cache(covered_), all_values));
    }
    for (int seat = 0; seat < elsewhere(); ++seat) {
      if (has(closed, seat) == has(closed, pool())) continue;
      why.add(has(closed, seat) ? counts_[seat].at_most(limits_[seat].max)
                                : counts_[seat].at_least(limits_[seat].min));
    }
  }

  std::vector<Item> items_;
  std::vector<Value> cover_;
  std::vector<X> counts_;
  std::vector<Range> covered_;
  ByNode<Range> limits_{};
  ByNode<Value> taken_{};
  ByNode<Nodes> edges_{};
  ByNode<int> parents_{};
};

}  // namespace

void post_cardinality_flow(Store& store, const std::vector<ShiftedVar>& xs,
                           const std::vector<Value>& cover, const std::vector<ShiftedVar>& counts) {
  store.post(CardinalityFlow(xs, cover, counts));
}

}  // namespace facet
