#include "solver/kernel/difference_logic.hpp"

#include <algorithm>
#include <queue>
#include <tuple>

namespace facet {

void Contradiction::merge(const Contradiction& other) {
  depths.insert(other.depths.begin(), other.depths.end());
  premises.insert(premises.end(), other.premises.begin(), other.premises.end());
  std::ranges::sort(premises, {},
                    [](Atom atom) { return std::tuple(atom.variable, atom.relation, atom.value); });
  premises.erase(std::unique(premises.begin(), premises.end()), premises.end());
}

std::uint32_t DifferenceLogic::node_for(Multiple multiple) {
  const Multiple positive{multiple.x, magnitude(multiple.factor)};
  const auto [entry, is_new] = pairs_.try_emplace({multiple.x->id, positive.factor}, nodes_.size());
  if (is_new) {
    for (const Multiple side : {positive, -positive}) {
      nodes_.push_back({side.min(), -(-side).min(), side.at_min()});
    }
  }
  return entry->second + (multiple.factor < 0 ? 1 : 0);
}

Value DifferenceLogic::value_of(const Variable& x) const {
  const auto found = pairs_.find({x.id, 1});
  return found == pairs_.end() ? x.min : static_cast<Value>(nodes_[found->second].value);
}

std::optional<Contradiction> DifferenceLogic::add(const DifferenceBound& difference,
                                                  const std::vector<Atom>& premises,
                                                  std::uint32_t depth) {
  const std::uint32_t from = node_for(difference.from);
  const std::uint32_t to = node_for(difference.to);
  if (auto contradiction = add_edge({difference.weight, from, to, none, depth, premises})) {
    return contradiction;
  }
  return add_edge({difference.weight, to ^ 1, from ^ 1, none, depth, premises});
}

/// The largest raise goes first, so no node is raised twice. Only the new edge can close a cycle.
std::optional<Contradiction> DifferenceLogic::add_edge(Edge edge) {
  const std::uint32_t tail = edge.from;
  const auto added = static_cast<std::uint32_t>(edges_.size());
  edge.next_out = std::exchange(nodes_[tail].first_out, added);
  edges_.push_back(std::move(edge));

  const auto shortfall = [&](std::uint32_t e) {
    return nodes_[edges_[e].from].value + edges_[e].weight - nodes_[edges_[e].to].value;
  };
  std::priority_queue<std::pair<Wide, std::uint32_t>> broken;
  const auto test = [&](std::uint32_t e) {
    ++work_;
    if (shortfall(e) > 0) broken.emplace(shortfall(e), e);
  };
  for (test(added); !broken.empty();) {
    const std::uint32_t e = broken.top().second;
    broken.pop();
    const Wide step = shortfall(e);
    if (step <= 0) continue;
    const std::uint32_t head = edges_[e].to;
    if (head == tail) return trace(e, tail);
    Node& node = nodes_[head];
    if (node.value + step > node.max) {
      Contradiction contradiction = trace(e, none);
      contradiction.premises.push_back(nodes_[head ^ 1].at_min);
      return contradiction;
    }
    raises_.push_back({node.value, head, std::exchange(node.raised_by, e)});
    node.value += step;
    for (std::uint32_t out = node.first_out; out != none; out = edges_[out].next_out) test(out);
  }
  return std::nullopt;
}

/// The path that ends in `edge`, back to `stop` or else to a node that is at its bound. It
/// may run into a cycle through the newest edge, which is a contradiction by itself.
Contradiction DifferenceLogic::trace(std::uint32_t edge, std::uint32_t stop) {
  Contradiction path;
  for (bool has_met_newest = false;;) {
    if (edge + 1 == edges_.size() && std::exchange(has_met_newest, true)) return path;
    const Edge& step = edges_[edge];
    work_ += 1 + step.premises.size();
    path.depths.insert(step.depth);
    path.premises.insert(path.premises.end(), step.premises.begin(), step.premises.end());
    if (step.from == stop) return path;
    edge = nodes_[step.from].raised_by;
    if (edge == none) {
      path.premises.push_back(nodes_[step.from].at_min);
      return path;
    }
  }
}

void DifferenceLogic::undo(Mark mark) {
  for (; raises_.size() > mark.raises; raises_.pop_back()) {
    Node& node = nodes_[raises_.back().node];
    node.value = raises_.back().value;
    node.raised_by = raises_.back().raised_by;
  }
  for (; edges_.size() > mark.edges; edges_.pop_back()) {
    nodes_[edges_.back().from].first_out = edges_.back().next_out;
  }
}

}  // namespace facet
