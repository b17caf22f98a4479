#include "solver/propagator/graph/circuit.hpp"

#include <algorithm>
#include <utility>

#include "solver/propagator/distinct/all_different.hpp"
#include "solver/propagator/graph/circuit_connectivity.hpp"
#include "solver/propagator/indices.hpp"
#include "solver/propagator/shared_reason.hpp"

namespace facet {
namespace {

/// At most one cycle longer than a loop, among distinct successors that count from 0. A chain of
/// fixed arcs may not close while a node off it is required, that is, cannot loop. Once a cycle
/// closes, every other node loops. O(n).
/// Source: check and prevent in Francis and Stuckey, "Explaining circuit propagation".
template <IntView X>
class NoSubtour {
 public:
  NoSubtour(Store& store, std::vector<X> successors)
      : successors_(std::move(successors)), nodes_(successors_.size()), reasons_(store) {
    required_.reserve(nodes_.size());
  }

  static constexpr Cost cost() { return Cost::linear; }
  void subscribe(Subscriptions& subscriptions) const {
    for (Value i = 0; i < size(); ++i) {
      successors_[i].subscribe(subscriptions,
                               successors_[i].contains(i) ? Event::domain : Event::fixed);
    }
  }

  Status propagate(Context& context) {
    // Two arcs into one node are for alldifferent to refute.
    if (!read_arcs()) return Status::fixpoint;
    bool has_new_arc = false;
    for (Value start = 0; start < size(); ++start) {
      if (nodes_[start].next == none || nodes_[start].is_entered) continue;
      const Value end = mark_chain(start);
      if (!keep_open(context, start, end)) return Status::failed;
      has_new_arc |= successors_[end].fixed();
    }
    for (Value start = 0; start < size(); ++start) {
      if (nodes_[start].next != none && nodes_[start].chain == none) return close(context, start);
    }
    return has_new_arc ? Status::unfinished : Status::fixpoint;
  }

 private:
  static constexpr Value none = -1;

  struct Node {
    Value next = none;   ///< Where its fixed arc leads, unless that is a loop.
    Value chain = none;  ///< The first node of its chain.
    bool is_entered = false;
  };

  Value size() const { return std::ssize(successors_); }

  bool read_arcs() {
    std::ranges::fill(nodes_, Node{});
    required_.clear();
    for (Value i = 0; i < size(); ++i) {
      const X& x = successors_[i];
      if (x.fixed() && std::exchange(nodes_[x.min()].is_entered, true)) return false;
      if (x.contains(i)) continue;
      required_.push_back(i);
      if (x.fixed()) nodes_[i].next = x.min();
    }
    return true;
  }

  /// Returns the last node, which for a cycle is the one before `start`.
  Value mark_chain(Value start) {
    for (Value node = start;; node = nodes_[node].next) {
      nodes_[node].chain = start;
      if (nodes_[node].next == none || nodes_[node].next == start) return node;
    }
  }

  void explain_chain(Reason& why, Value start, Value end) const {
    for (Value node = start; node != end; node = nodes_[node].next) {
      why.add_value(successors_[node]);
    }
  }

  bool keep_open(Context& context, Value start, Value end) const {
    if (!successors_[end].contains(start)) return true;
    const auto outsider =
        std::ranges::find_if(required_, [&](Value node) { return nodes_[node].chain != start; });
    return outsider == required_.end() || successors_[end].remove(context, start, [&](Reason& why) {
      explain_chain(why, start, end);
      why.add(!successors_[*outsider].equal_to(*outsider));
    });
  }

  Status close(Context& context, Value start) {
    const Value end = mark_chain(start);
    if (!keep_open(context, start, end)) return Status::failed;
    const Cause cycle = reasons_.record([&](Reason& why) {
      explain_chain(why, start, end);
      why.add_value(successors_[end]);
    });
    for (Value i = 0; i < size(); ++i) {
      if (nodes_[i].chain != start && !successors_[i].assign(context, i, cycle)) {
        return Status::failed;
      }
    }
    return Status::entailed;
  }

  std::vector<X> successors_;
  std::vector<Node> nodes_;
  std::vector<Value> required_;
  SharedReasons reasons_;
};

}  // namespace

void post_subcircuit(Poster poster, const std::vector<ShiftedVar>& successors, Value first) {
  poster.require_plain();
  Store& store = poster.store();
  const auto nodes = as_indices(store, successors, first);
  if (!nodes) return;
  post_all_different(poster, successors);
  store.post(NoSubtour(store, *nodes));
  if (poster.consistency() != Consistency::value) post_connectivity(store, *nodes);
}

void post_circuit(Poster poster, const std::vector<ShiftedVar>& successors, Value first) {
  Store& store = poster.store();
  for (Value i = 0; i < std::ssize(successors); ++i) {
    store.require(successors[i].remove(store, first + i, unconditionally));
  }
  post_subcircuit(poster, successors, first);
}

}  // namespace facet
