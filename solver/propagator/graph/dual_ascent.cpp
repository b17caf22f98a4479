#include <functional>
#include <queue>
#include <utility>

#include "solver/propagator/graph/reachability.hpp"
#include "solver/propagator/shared_reason.hpp"
#include "solver/propagator/throttled.hpp"

namespace facet {
namespace {

/// A rooted subgraph weighs at most `limit`. Each chosen node in turn grows a ball against the
/// arcs, until that meets a source or a chosen node still to come. Some arc must enter each stage
/// of the ball, so the radii add up to a bound. What is left of the weights rules out nodes and
/// edges. The bound is exact for a shortest path and for a spanning tree. One run of Dijkstra's
/// algorithm for each chosen node.
/// Source: Wong, "A dual ascent approach for Steiner tree problems on a directed graph".
class DualAscent {
 public:
  DualAscent(Store& store, std::shared_ptr<const RootedSubgraph> graph,
             std::span<const Value> weights, ShiftedVar limit)
      : graph_(std::move(graph)),
        weights_(weights.begin(), weights.end()),
        limit_(limit),
        reasons_(store),
        reduced_(graph_->arcs().size()),
        distances_(graph_->node_count()),
        is_waiting_(graph_->node_count()),
        seen_(graph_->node_count()) {}

  static constexpr Cost cost() { return Cost::heavy; }
  void subscribe(Subscriptions& subscriptions) const {
    graph_->subscribe(subscriptions, Event::fixed);
    limit_.subscribe(subscriptions, Event::max);
  }

  Status propagate(Context& context) {
    const std::optional<RootedSubgraph::Sources> sources = graph_->sources();
    if (!sources) return Status::fixpoint;
    sources_ = *sources;
    // If a chosen node is cut off, reachability has the better reason.
    if (!ascend()) return Status::fixpoint;
    if (!limit_.raise_min(context, bound_, [&](Reason& why) { explain_bound(why); }))
      return Status::failed;
    return prune(context) ? Status::unfinished : Status::failed;
  }

 private:
  using Node = Subgraph::Node;
  using Arc = Subgraph::Arc;

  /// Whether the bound counts the edge in full.
  bool is_paid(std::size_t e) const {
    return weights_[e] < 0 ? !graph_->edges[e].is_false() : graph_->edges[e].is_true();
  }

  bool ascend() {
    bound_ = 0;
    for (std::size_t e = 0; e < weights_.size(); ++e) bound_ += is_paid(e) ? weights_[e] : 0;
    for (const Arc& arc : graph_->arcs())
      reduced_[arc.number] = is_paid(arc.edge) ? 0 : std::max<Value>(weights_[arc.edge], 0);
    for (Node v = 0; v < graph_->node_count(); ++v)
      is_waiting_[v] = graph_->nodes[v].is_true() || graph_->is_source(sources_, v);
    centres_.clear();
    for (Node v = 0; v < graph_->node_count(); ++v) {
      if (is_waiting_[v] && !graph_->is_source(sources_, v) && !grow_ball(v)) return false;
    }
    return true;
  }

  bool grow_ball(Node centre) {
    is_waiting_[centre] = false;
    start_search();
    offer(centre, 0);
    const std::optional<Value> radius = search<false>([&](Node v) { return is_waiting_[v]; });
    if (!radius || *radius == 0) return radius.has_value();
    bound_ += *radius;
    centres_.push_back(centre);
    // A removed arc pays too. If it goes below 0, the bound rests on its removal.
    for (const Node v : seen_.nodes()) {
      if (distances_[v] >= *radius) continue;
      for (const Arc& arc : graph_->entering(v))
        reduced_[arc.number] -= std::max<Value>(distance(arc.from, *radius) - distances_[v], 0);
    }
    return true;
  }

  bool prune(Context& context) {
    const Value far = saturate(Wide{limit_.max()} - bound_ + 1);
    start_search();
    for (Node v = 0; v < graph_->node_count(); ++v) {
      if (graph_->is_source(sources_, v)) offer(v, 0);
    }
    search<true>([&](Node v) { return distances_[v] >= far; });
    doomed_.clear();
    for (Node v = 0; v < graph_->node_count(); ++v) {
      if (distance(v, far) == far && !graph_->nodes[v].is_false())
        doomed_.push_back(graph_->nodes[v]);
    }
    const std::span<const Arc> arcs = graph_->arcs();
    const auto is_too_dear = [&](const Arc& arc) {
      return distance(arc.from, far) >= far - reduced_[arc.number];
    };
    for (std::size_t e = 0; e < weights_.size(); ++e) {
      if (!graph_->edges[e].fixed() && is_too_dear(arcs[e]) &&
          (graph_->root || is_too_dear(arcs[weights_.size() + e])))
        doomed_.push_back(graph_->edges[e]);
    }
    if (doomed_.empty()) return true;
    const Cause cause = reasons_.record([&](Reason& why) { explain_distances(why, far); });
    return std::ranges::all_of(doomed_, [&](Literal b) { return b.set(context, false, cause); });
  }

  void explain_bound(Reason& why) const {
    for (const Node v : centres_) why.add(graph_->nodes[v].atom());
    for (Node v = 0; v < graph_->node_count(); ++v) {
      if (!graph_->is_source(sources_, v) && graph_->root) why.add(graph_->no_source(sources_, v));
    }
    if (!graph_->root) why.add(graph_->nodes[*sources_.anchor].atom());
    for (std::size_t e = 0; e < weights_.size(); ++e) {
      if (weights_[e] != 0 && is_paid(e) == (weights_[e] > 0))
        why.add(known_atom(graph_->edges[e]));
    }
    for (const Arc& arc : graph_->arcs()) {
      if (reduced_[arc.number] < 0) why.add(!graph_->edges[arc.edge].atom());
    }
  }

  void explain_distances(Reason& why, Value far) const {
    explain_bound(why);
    why.add_max(limit_);
    for (const Arc& arc : graph_->arcs()) {
      const Value saving = distance(arc.to, far) - distance(arc.from, far);
      if (!graph_->is_open(arc) && reduced_[arc.number] >= 0 && reduced_[arc.number] < saving)
        why.add(!graph_->edges[arc.edge].atom());
    }
  }

  // Dijkstra's algorithm on the reduced weights.

  void start_search() {
    seen_.clear();
    queue_.clear();
  }

  void offer(Node v, Value length) {
    if (!seen_.add(v) && distances_[v] <= length) return;
    distances_[v] = length;
    queue_.emplace_back(length, v);
    std::ranges::push_heap(queue_, std::greater());
  }

  /// Returns the distance of the first node that `is_goal`.
  template <bool Forward>
  std::optional<Value> search(auto&& is_goal) {
    while (!queue_.empty()) {
      std::ranges::pop_heap(queue_, std::greater());
      const auto [length, v] = queue_.back();
      queue_.pop_back();
      if (length > distances_[v]) continue;
      if (is_goal(v)) return length;
      for (const Arc& arc : Forward ? graph_->leaving(v) : graph_->entering(v)) {
        if (graph_->is_open(arc)) offer(Forward ? arc.to : arc.from, length + reduced_[arc.number]);
      }
    }
    return std::nullopt;
  }

  Value distance(Node v, Value most) const {
    return seen_.has(v) ? std::min(distances_[v], most) : most;
  }

  std::shared_ptr<const RootedSubgraph> graph_;
  std::vector<Value> weights_;
  ShiftedVar limit_;
  SharedReasons reasons_;
  RootedSubgraph::Sources sources_;
  Value bound_ = 0;
  std::vector<Value> reduced_;  ///< By arc.
  std::vector<Value> distances_;
  std::vector<bool> is_waiting_;  ///< A ball stops at such a node.
  std::vector<Node> centres_;
  std::vector<Literal> doomed_;
  NodeSet seen_;
  std::vector<std::pair<Value, Node>> queue_;
};

}  // namespace

void post_dual_ascent(Store& store, std::shared_ptr<const RootedSubgraph> graph,
                      std::span<const Value> weights, ShiftedVar limit) {
  Wide total = 0;
  for (const Value weight : weights) total += magnitude(Wide{weight});
  if (total <= largest_value / 4 && store.parameters().whole("graph.dual_ascent") == 1)
    store.post(Throttled(DualAscent(store, std::move(graph), weights, limit)));
}

}  // namespace facet
