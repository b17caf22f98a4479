#include "solver/kernel/difference_graph.hpp"

#include <algorithm>

#include "solver/kernel/store.hpp"

namespace facet {

DifferenceGraph::DifferenceGraph(Store& store, const Inequalities& inequalities,
                                 const EarlierBounds& earlier)
    : store_(store), inequalities_(inequalities) {
  for (std::uint32_t i = 0; i < inequalities.list().size(); ++i) add_edges(i, earlier);
}

void DifferenceGraph::add_edges(std::uint32_t inequality, const EarlierBounds& earlier) {
  struct Moving {
    std::uint32_t term;
    Multiple multiple;
  };
  const Inequalities::Inequality& told = inequalities_.list()[inequality];
  const auto holds = [&](Atom premise) { return store_.holds(premise); };
  if (!std::ranges::all_of(inequalities_.premises(told), holds)) return;
  const std::span<const Inequalities::Term> terms = inequalities_.terms(told);
  std::vector<Moving> rising;
  std::vector<Moving> falling;
  Wide excess = -told.bound;
  for (std::uint32_t i = 0; i < terms.size(); ++i) {
    excess += terms[i].min;
    const Variable& x = store_.variable(terms[i].at_min.variable);
    const auto before = earlier.find(&x);
    if (before == earlier.end() || before->second == x.bounds()) continue;
    const Moving moving{i, store_.multiple_in(terms[i])};
    if (moving.multiple.factor == 0) continue;
    const bool is_positive = moving.multiple.factor > 0;
    if (x.min != before->second.min) (is_positive ? rising : falling).push_back(moving);
    if (x.max != before->second.max) (is_positive ? falling : rising).push_back(moving);
  }
  if (rising.size() * falling.size() > store_.parameters().count("creep.sum_edges")) return;

  for (const Moving& from : rising) {
    for (const Moving& to : falling) {
      if (from.term == to.term) continue;
      const auto difference = difference_of(from.multiple, to.multiple, excess);
      if (!difference) continue;
      const std::uint32_t tail = node_for(difference->from);
      const std::uint32_t head = node_for(difference->to);
      edges_.push_back(
          {difference->weight, tail, head, nodes_[tail].first_out, inequality, from.term, to.term});
      nodes_[tail].first_out = static_cast<std::uint32_t>(edges_.size() - 1);
    }
  }
}

std::uint32_t DifferenceGraph::node_for(Multiple multiple) {
  const auto [entry, is_new] =
      node_numbers_.try_emplace({multiple.x->id, multiple.factor}, nodes_.size());
  if (is_new) nodes_.push_back({multiple});
  return entry->second;
}

/// Reverse postorder, in which every edge outside a cycle leads forward.
std::vector<std::uint32_t> DifferenceGraph::sources_first() const {
  std::vector<std::uint32_t> order;
  std::vector<bool> is_seen(nodes_.size());
  std::vector<std::pair<std::uint32_t, std::uint32_t>> path;  // Nodes, and their next edges.
  const auto enter = [&](std::uint32_t node) {
    if (!is_seen[node]) path.emplace_back(node, nodes_[node].first_out);
    is_seen[node] = true;
  };
  for (std::uint32_t start = 0; start < nodes_.size(); ++start) {
    for (enter(start); !path.empty();) {
      auto& [node, edge] = path.back();
      if (edge != none) {
        enter(edges_[std::exchange(edge, edges_[edge].next_out)].to);
      } else {
        order.push_back(node);
        path.pop_back();
      }
    }
  }
  std::reverse(order.begin(), order.end());
  return order;
}

bool DifferenceGraph::propagate() {
  const std::vector<std::uint32_t> order = sources_first();
  for (int pass = 0; pass < store_.parameters().whole("creep.passes"); ++pass) {
    const std::uint64_t changes_before = store_.change_count();
    for (const std::uint32_t node : order) {
      for (std::uint32_t edge = nodes_[node].first_out; edge != none;
           edge = edges_[edge].next_out) {
        if (!push(edge)) return false;
      }
    }
    if (store_.change_count() == changes_before) break;
    if (!refute_cycles()) return false;
  }
  return true;
}

bool DifferenceGraph::push(std::uint32_t edge) {
  const Node& from = nodes_[edges_[edge].from];
  Node& to = nodes_[edges_[edge].to];
  const Wide least = from.min() + edges_[edge].weight;
  if (least <= to.min()) return true;
  to.pushed_by = edge;
  const auto because = [&](Reason& why) {
    explain(why, edges_[edge]);
    why.add(from.at_min());
  };
  const Value bound = saturate(ceil_div(least, magnitude(to.factor)));
  return to.factor > 0 ? store_.raise_min(*to.x, bound, because)
                       : store_.lower_max(*to.x, -bound, because);
}

/// Follows `pushed_by` from every node. Rounding can close a cycle there too, so it is weighed.
bool DifferenceGraph::refute_cycles() {
  std::vector<std::uint32_t> reached_from(nodes_.size(), none);
  for (std::uint32_t start = 0; start < nodes_.size(); ++start) {
    std::uint32_t node = start;
    for (; reached_from[node] == none && nodes_[node].pushed_by != none;
         node = edges_[nodes_[node].pushed_by].from) {
      reached_from[node] = start;
    }
    if (reached_from[node] != start) continue;
    const auto for_each_edge = [&](auto&& visit) {
      std::uint32_t at = node;
      do {
        visit(edges_[nodes_[at].pushed_by]);
        at = edges_[nodes_[at].pushed_by].from;
      } while (at != node);
    };
    Wide weight = 0;
    for_each_edge([&](const Edge& edge) { weight += edge.weight; });
    const auto because = [&](Reason& why) {
      for_each_edge([&](const Edge& edge) { explain(why, edge); });
    };
    if (!store_.check(weight <= 0, because)) return false;
  }
  return true;
}

void DifferenceGraph::explain(Reason& why, const Edge& edge) const {
  const Inequalities::Inequality& told = inequalities_.list()[edge.inequality];
  for (const Atom premise : inequalities_.premises(told)) why.add(premise);
  const std::span<const Inequalities::Term> terms = inequalities_.terms(told);
  for (std::uint32_t i = 0; i < terms.size(); ++i) {
    if (i != edge.from_term && i != edge.to_term) why.add(terms[i].at_min);
  }
}

}  // namespace facet
