#include "solver/propagator/graph/reachability.hpp"

#include <utility>

#include "solver/propagator/bool/conjunction.hpp"
#include "solver/propagator/graph/dominators.hpp"
#include "solver/propagator/int/linear.hpp"

namespace facet {
namespace {

/// Every chosen node is reached from the root. A node that no source reaches goes, as does a root
/// that misses a chosen node. A node or edge that lies on all paths to a chosen node is chosen.
/// Domain consistent once the root is fixed, and near O(arcs). Each reason is a cut.
/// Source: de Uña, Gange, Schachte and Stuckey, "Steiner Tree Problems with Side Constraints Using
/// Constraint Programming".
class Reachability {
 public:
  explicit Reachability(std::shared_ptr<const RootedSubgraph> graph)
      : graph_(std::move(graph)),
        findings_(3 * graph_->nodes.size() + graph_->edges.size()),
        ancestors_(graph_->node_count()),
        covered_(graph_->node_count()) {}

  static constexpr Cost cost() { return Cost::heavy; }
  void subscribe(Subscriptions& subscriptions) const {
    graph_->subscribe(subscriptions, Event::max);
  }

  Status propagate(Context& context) {
    const std::optional<Sources> sources = graph_->sources();
    if (!sources) return Status::fixpoint;
    sources_ = *sources;
    dominators_.compute(*graph_, sources_);
    for (Node v = 0; v < graph_->node_count(); ++v) {
      if (!dominators_.is_reached(v) &&
          !infer(context, negated(graph_->nodes[v]), Rule::unreached, v, v))
        return Status::failed;
    }
    for (const Node v : dominators_.postorder()) {
      if (graph_->nodes[v].is_true() && !keep_paths_to(context, v)) return Status::failed;
    }
    if (!graph_->root || graph_->root->fixed()) return Status::fixpoint;
    return narrow_root(context) ? Status::unfinished : Status::failed;
  }

  /// The target's ancestors hold no source, and only the subject or removed arcs enter them.
  void explain(Reason& why, const Past& past, std::uint32_t payload) const {
    const Finding finding = findings_[payload];
    const auto is_subject = [&](const Arc& arc) {
      return (finding.rule == Rule::cut_node && arc.from == finding.subject) ||
             (finding.rule == Rule::bridge && arc.edge == finding.subject);
    };
    const auto absence = [&](const Arc& arc) { return !graph_->edges[arc.edge].atom(); };
    ancestors_.clear();
    ancestors_.spread<false>(*graph_, finding.target, [&](const Arc& arc) {
      return !is_subject(arc) && !past.held(absence(arc));
    });
    for (const Node v : ancestors_.nodes()) {
      if (finding.rule != Rule::no_root && (graph_->root || v == finding.target))
        why.add(graph_->no_source(finding.sources, v));
      for (const Arc& arc : graph_->entering(v)) {
        if (!ancestors_.has(arc.from) && !is_subject(arc)) why.add(absence(arc));
      }
    }
    if (finding.rule != Rule::unreached) why.add(graph_->nodes[finding.target].atom());
  }

 private:
  using Node = Subgraph::Node;
  using Arc = Subgraph::Arc;
  using Sources = RootedSubgraph::Sources;

  /// The one about edges is last, as it has the most subjects.
  enum class Rule : std::uint8_t { unreached, cut_node, no_root, bridge };
  /// What a lazy reason needs. It stays as it is while the inference stands.
  struct Finding {
    Rule rule;
    std::uint32_t subject;
    Node target;
    Sources sources;
  };

  bool infer(Context& context, AtomView fact, Rule rule, std::uint32_t subject, Node target) {
    if (fact.is_true()) return true;
    const std::uint32_t place = static_cast<std::uint32_t>(rule) * graph_->node_count() + subject;
    findings_[place] = {rule, subject, target, sources_};
    return fact.set(context, true, Lazy{place});
  }

  bool keep_paths_to(Context& context, Node v) {
    const Node parent = dominators_.parent(v);
    if (parent == Dominators::none) return true;
    if (!infer(context, graph_->nodes[parent], Rule::cut_node, parent, v)) return false;
    const Arc* only_way = nullptr;
    for (const Arc& arc : graph_->entering(v)) {
      const bool is_way = graph_->is_open(arc) && dominators_.is_reached(arc.from) &&
                          !dominators_.dominates(v, arc.from);
      if (is_way && std::exchange(only_way, &arc) != nullptr) return true;
    }
    return only_way == nullptr ||
           infer(context, graph_->edges[only_way->edge], Rule::bridge, only_way->edge, v);
  }

  /// A root that reaches one chosen node reaches all that it does, so those need no look.
  bool narrow_root(Context& context) {
    const auto is_open = [&](const Arc& arc) { return graph_->is_open(arc); };
    const ShiftedVar root = *graph_->root;
    const std::vector<Node>& order = dominators_.postorder();
    covered_.clear();
    for (auto target = order.rbegin(); target != order.rend(); ++target) {
      if (!graph_->nodes[*target].is_true() || covered_.has(*target)) continue;
      covered_.spread<true>(*graph_, *target, is_open);
      ancestors_.clear();
      ancestors_.spread<false>(*graph_, *target, is_open);
      for (Node v = 0; v < graph_->node_count(); ++v) {
        const AtomView is_other(root.operand().variable(), Relation::not_equal, v - root.amount());
        if (!ancestors_.has(v) && !infer(context, is_other, Rule::no_root, v, *target))
          return false;
      }
    }
    return true;
  }

  std::shared_ptr<const RootedSubgraph> graph_;
  Sources sources_;
  Dominators dominators_;
  std::vector<Finding> findings_;  ///< By rule and subject.
  mutable NodeSet ancestors_;
  NodeSet covered_;
};

void post_rooted_subgraph(Poster poster, std::span<const Value> ends, std::vector<Literal> nodes,
                          std::vector<Literal> edges, std::span<const Value> weights,
                          ShiftedVar limit, std::optional<ShiftedVar> root) {
  poster.require_plain();
  Store& store = poster.store();
  const auto graph = std::make_shared<const RootedSubgraph>(RootedSubgraph{
      Subgraph(nodes.size(), ends, std::move(edges), root.has_value()), std::move(nodes), root});
  for (const Subgraph::Arc& arc : graph->arcs().first(graph->edges.size())) {
    post_conjunction(poster.implied_by(graph->edges[arc.edge]),
                     std::vector{graph->nodes[arc.from], graph->nodes[arc.to]});
  }
  post_conjunction(poster.negated(), negated(graph->nodes));
  for (Subgraph::Node v = 0; root && v < graph->node_count(); ++v) {
    if (!root->contains(v)) continue;
    const AtomView is_root(root->operand().variable(), Relation::equal, v - root->amount());
    post_conjunction(poster.negated(), std::vector<AtomView>{is_root, negated(graph->nodes[v])});
  }
  store.post(Reachability(graph));

  std::vector<Term> excess{Term(-1, as_affine(limit))};
  for (std::size_t e = 0; e < weights.size(); ++e) excess.emplace_back(weights[e], graph->edges[e]);
  post_sum_at_most(poster, std::move(excess), 0);
  if (!weights.empty()) post_dual_ascent(store, graph, weights, limit);
}

}  // namespace

void post_connected(Poster poster, std::span<const Value> ends, std::vector<Literal> nodes,
                    std::vector<Literal> edges, std::span<const Value> weights, ShiftedVar limit) {
  post_rooted_subgraph(poster, ends, std::move(nodes), std::move(edges), weights, limit, {});
}

void post_reachable(Poster poster, std::span<const Value> ends, std::vector<Literal> nodes,
                    std::vector<Literal> edges, std::span<const Value> weights, ShiftedVar limit,
                    ShiftedVar root) {
  if (!confine(poster.store(), root, {1, std::ssize(nodes)})) return;
  post_rooted_subgraph(poster, ends, std::move(nodes), std::move(edges), weights, limit,
                       offset(root, -1));
}

void post_rooted(Poster poster, std::span<const Value> ends, std::vector<Literal> nodes,
                 std::vector<Literal> edges) {
  Store& store = poster.store();
  const IntVar root(store.new_variable(Range{1, std::ssize(nodes)}));
  post_reachable(poster, ends, std::move(nodes), std::move(edges), {},
                 offset(IntVar(store.variable(VariableId{})), 0), offset(root, 0));
}

}  // namespace facet
