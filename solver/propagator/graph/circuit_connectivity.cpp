#include "solver/propagator/graph/circuit_connectivity.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>

#include "solver/iter/values.hpp"
#include "solver/propagator/shared_reason.hpp"
#include "solver/propagator/throttled.hpp"

namespace facet {
namespace {

/// The cycle of a subcircuit passes through every required node: every one that cannot loop. A
/// depth-first search from one of them finds sets of nodes with few ways out. Each is a range of
/// ranks, the order in which the search met the nodes. O(arcs).
/// Source: scc in Francis and Stuckey, "Explaining circuit propagation".
template <IntView X>
class Connectivity {
 public:
  Connectivity(Store& store, std::vector<X> successors)
      : successors_(std::move(successors)),
        first_arcs_(successors_.size()),
        ranks_(successors_.size()),
        visits_(successors_.size()),
        reasons_(store) {
    for (Value i = 0; i < size(); ++i) {
      for_each_value(successors_[i].ranges(), [&](Value j) { first_arcs_[i].push_back(j); });
    }
    path_.reserve(successors_.size());
  }

  static constexpr Cost cost() { return Cost::heavy; }
  void subscribe(Subscriptions& subscriptions) const {
    for (const X& x : successors_) x.subscribe(subscriptions, Event::domain);
  }

  Status propagate(Context& context) {
    const std::optional<Value> root = choose_root();
    if (!root) return Status::fixpoint;
    search_from(*root);
    const bool consistent =
        drop_unreached(context) && prune_dead_ends(context) && order_subtrees(context);
    return consistent ? Status::unfinished : Status::failed;
  }

 private:
  /// What the search knows of the node with some rank.
  struct Visit {
    Value node;
    Value last;    ///< The highest rank in its subtree.
    Value lowest;  ///< The lowest rank that an arc from its subtree leads to.
  };
  struct Step {
    Value rank;
    RangesToValues<decltype(std::declval<X>().ranges())> arcs;
  };

  Value size() const { return std::ssize(successors_); }
  const X& at(Value rank) const { return successors_[visits_[rank].node]; }
  Range subtree(Value rank) const { return {rank, visits_[rank].last}; }
  Atom is_required(Value rank) const { return !at(rank).equal_to(visits_[rank].node); }
  std::optional<Value> required_in(Range ranks) const {
    for (Value rank = ranks.min; rank <= ranks.max; ++rank) {
      if (!at(rank).contains(visits_[rank].node)) return rank;
    }
    return std::nullopt;
  }

  /// Each root shows other things, so it varies with the domains. An open one has more subtrees.
  std::optional<Value> choose_root() const {
    std::uint64_t hash = 0;
    for (const X& x : successors_) hash = hash * 31 + x.min() + x.max();
    const auto start = static_cast<Value>(hash % successors_.size());
    std::optional<Value> root;
    for (Value i = 0; i < size(); ++i) {
      const Value node = (start + i) % size();
      if (successors_[node].contains(node)) continue;
      root = node;
      if (!successors_[node].fixed()) break;
    }
    return root;
  }

  /// A node that is not reached gets the rank `size()`.
  void search_from(Value root) {
    std::ranges::fill(ranks_, size());
    reached_ = 0;
    const auto enter = [&](Value node) {
      visits_[reached_] = {node, reached_, reached_};
      path_.push_back({reached_, RangesToValues(successors_[node].ranges())});
      ranks_[node] = reached_++;
    };
    for (enter(root); !path_.empty();) {
      const auto rank = path_.back().rank;
      auto& arcs = path_.back().arcs;
      Value lowest = visits_[rank].lowest;
      // Once every node is met, an arc to the root leaves nothing to find.
      const auto is_settled = [&] { return arcs.done() || (lowest == 0 && reached_ == size()); };
      for (; !is_settled() && ranks_[arcs.value()] != size(); arcs.next()) {
        lowest = std::min(lowest, ranks_[arcs.value()]);
      }
      visits_[rank].lowest = lowest;
      if (!is_settled()) {
        enter(arcs.value());
        continue;
      }
      visits_[rank].last = reached_ - 1;
      path_.pop_back();
      if (path_.empty()) break;
      Visit& parent = visits_[path_.back().rank];
      parent.lowest = std::min(parent.lowest, lowest);
    }
  }

  /// That no arc leads from these ranks to one outside `allowed`, but for any that is left.
  void explain_confined(Reason& why, Range ranks, Range allowed) const {
    for (Value rank = ranks.min; rank <= ranks.max; ++rank) {
      for (const Value target : first_arcs_[visits_[rank].node]) {
        if (!allowed.contains(ranks_[target]) && !at(rank).contains(target)) {
          why.add(!at(rank).equal_to(target));
        }
      }
    }
  }

  /// The cycle holds the root, and cannot cross the border of `closed` both ways. So the nodes on
  /// the other side loop.
  bool cut_off(Context& context, Range closed) const {
    std::optional<Cause> cause;
    for (Value node = 0; node < size(); ++node) {
      const X& x = successors_[node];
      if (closed.contains(ranks_[node]) == closed.contains(0)) continue;
      if (x.fixed() && x.min() == node) continue;
      if (!cause) {
        cause = reasons_.record([&](Reason& why) {
          why.add(is_required(0));
          explain_confined(why, closed, closed);
        });
      }
      if (!x.assign(context, node, *cause)) return false;
    }
    return true;
  }

  bool drop_unreached(Context& context) const {
    return reached_ == size() || cut_off(context, subtree(0));
  }

  /// Finds the subtrees with no way out, and those whose only way out is back to their parent.
  bool prune_dead_ends(Context& context) const {
    for (Value rank = reached_ - 1; rank > 0; --rank) {
      if (visits_[rank].lowest == rank) return cut_off(context, subtree(rank));
      const Value parent = rank - 1;
      if (parent == 0 || visits_[rank].lowest != parent || visits_[parent].last < rank) continue;
      const bool consistent =
          remove_arcs(context, {parent, parent}, subtree(rank), [&](Reason& why) {
            why.add(is_required(0));
            explain_confined(why, subtree(rank), {parent, visits_[rank].last});
          });
      if (!consistent) return false;
    }
    return true;
  }

  /// No arc leads from a subtree of the root to a later one, so the cycle takes them from the last
  /// to the first. It cannot skip one with a required node.
  bool order_subtrees(Context& context) const {
    if (reached_ == 1 || visits_[1].last == reached_ - 1) return true;
    for (Value head = 1; head < reached_; head = visits_[head].last + 1) {
      const Range tree = subtree(head);
      const std::optional<Value> required = required_in(tree);
      if (!required) continue;
      const auto because = [&](Reason& why) {
        why.add(is_required(*required));
        explain_confined(why, {1, head - 1}, {0, head - 1});
      };
      const bool consistent = remove_arcs(context, {0, 0}, {1, head - 1}, because) &&
                              remove_arcs(context, {tree.max + 1, reached_ - 1}, {0, head - 1},
                                          [&](Reason& why) {
                                            because(why);
                                            explain_confined(why, tree, {0, tree.max});
                                          }) &&
                              take_only_exit(context, tree, *required);
      if (!consistent) return false;
    }
    return true;
  }

  bool remove_arcs(Context& context, Range sources, Range targets, auto&& because) const {
    std::optional<Cause> cause;
    for (Value rank = sources.min; rank <= sources.max; ++rank) {
      for (const Value target : first_arcs_[visits_[rank].node]) {
        if (!targets.contains(ranks_[target]) || !at(rank).contains(target)) continue;
        if (!cause) cause = reasons_.record(because);
        if (!at(rank).remove(context, target, *cause)) return false;
      }
    }
    return true;
  }

  bool take_only_exit(Context& context, Range tree, Value required) const {
    int exits = 0;
    Value source = 0;
    Value target = 0;
    for (Value rank = tree.min; rank <= tree.max && exits < 2; ++rank) {
      for_each_value(at(rank).ranges(), [&](Value node) {
        if (tree.contains(ranks_[node])) return;
        ++exits;
        source = rank;
        target = node;
      });
    }
    return exits != 1 || at(source).assign(context, target, [&](Reason& why) {
      why.add(is_required(0));
      why.add(is_required(required));
      explain_confined(why, tree, tree);
    });
  }

  std::vector<X> successors_;
  std::vector<std::vector<Value>> first_arcs_;  ///< By node, as posted. No reason needs others.
  std::vector<Value> ranks_;                    ///< By node.
  std::vector<Visit> visits_;                   ///< By rank.
  std::vector<Step> path_;
  Value reached_ = 0;
  SharedReasons reasons_;
};

}  // namespace

void post_connectivity(Store& store, const std::vector<ShiftedVar>& successors) {
  Value arcs = 0;
  for (const ShiftedVar x : successors) arcs += x.size();
  if (arcs > 0 && arcs <= store.parameters().whole("circuit.reachability_arcs"))
    store.post(Throttled(Connectivity(store, successors)));
}

}  // namespace facet
