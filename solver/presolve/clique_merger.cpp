#include "solver/presolve/clique_merger.hpp"

#include <algorithm>
#include <utility>

namespace facet::presolve {

void CliqueMerger::merge(std::size_t node_count, Effort& effort, std::int64_t limit,
                         const Visit& visit) {
  const std::size_t count = starts_.size() - 1;
  if (count < 2) return;
  cliques_ = Grouped<std::uint32_t>(node_count, [&](auto&& add) {
    for (std::uint32_t i = 0; i < count; ++i) {
      for (const std::uint32_t node : given(i)) add(node, i);
    }
  });
  stamps_.resize(node_count);
  hits_.resize(count);
  std::vector<std::uint32_t> order(count);
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater(),
                           [this](std::uint32_t i) { return given(i).size(); });
  effort.spend(nodes_.size() + 3 * count);
  std::vector<bool> is_done(count);
  for (const std::uint32_t seed : order) {
    if (effort.spent() >= limit) break;
    if (is_done[seed]) continue;
    const std::vector<std::uint32_t> clique = grow(given(seed));
    const std::vector<std::uint32_t> covered = within(clique);
    effort.spend(10 + std::exchange(steps_, 0) / 2);
    if (covered.size() < 2 || !visit(clique, covered)) continue;
    for (const std::uint32_t i : covered) is_done[i] = true;
  }
}

void CliqueMerger::for_each_neighbour(std::uint32_t node, auto&& visit) {
  for (const std::uint32_t i : cliques_[node]) {
    steps_ += given(i).size();
    for (const std::uint32_t other : given(i)) {
      if (other != node) visit(other);
    }
  }
}

std::vector<std::uint32_t> CliqueMerger::grow(Nodes seed) {
  std::vector<std::uint32_t> clique(seed.begin(), seed.end());
  std::vector<std::uint32_t> candidates;
  ++stamp_;
  for (const std::uint32_t node : seed) stamps_[node] = stamp_;
  for_each_neighbour(seed.front(), [&](std::uint32_t other) {
    if (std::exchange(stamps_[other], stamp_) != stamp_) candidates.push_back(other);
  });
  for (std::size_t i = 1; !candidates.empty(); ++i) {
    if (i == clique.size()) clique.push_back(candidates.front());
    ++stamp_;
    for_each_neighbour(clique[i], [this](std::uint32_t other) { stamps_[other] = stamp_; });
    std::erase_if(candidates, [this](std::uint32_t node) { return stamps_[node] != stamp_; });
  }
  std::ranges::sort(clique);
  return clique;
}

std::vector<std::uint32_t> CliqueMerger::within(Nodes clique) {
  std::vector<std::uint32_t> covered;
  for (const std::uint32_t node : clique) {
    steps_ += 2 * cliques_[node].size();
    for (const std::uint32_t i : cliques_[node]) {
      if (++hits_[i] == given(i).size()) covered.push_back(i);
    }
  }
  for (const std::uint32_t node : clique) {
    for (const std::uint32_t i : cliques_[node]) hits_[i] = 0;
  }
  return covered;
}

}  // namespace facet::presolve
