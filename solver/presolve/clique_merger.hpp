#pragma once

#include <functional>
#include <span>
#include <vector>

#include "solver/presolve/effort.hpp"
#include "solver/support/grouped.hpp"

namespace facet::presolve {

/// Grows small cliques of a graph into maximal ones, greedily and the largest first.
class CliqueMerger {
 public:
  using Nodes = std::span<const std::uint32_t>;
  /// Takes a grown clique and the given ones within it. If it returns true, those are done with.
  using Visit = std::function<bool(Nodes clique, Nodes covered)>;

  /// Cliques are numbered as they are given. The nodes of each must differ.
  void add(Nodes clique) {
    nodes_.insert(nodes_.end(), clique.begin(), clique.end());
    starts_.push_back(nodes_.size());
  }

  /// It ends once the effort has reached `limit`.
  void merge(std::size_t node_count, Effort& effort, std::int64_t limit, const Visit& visit);

 private:
  Nodes given(std::size_t i) const {
    return {nodes_.data() + starts_[i], nodes_.data() + starts_[i + 1]};
  }
  void for_each_neighbour(std::uint32_t node, auto&& visit);
  std::vector<std::uint32_t> grow(Nodes seed);
  std::vector<std::uint32_t> within(Nodes clique);

  std::vector<std::uint32_t> nodes_;
  std::vector<std::size_t> starts_{0};
  Grouped<std::uint32_t> cliques_;     ///< By node.
  std::vector<std::uint32_t> stamps_;  ///< By node.
  std::uint32_t stamp_ = 0;
  std::vector<std::uint32_t> hits_;  ///< By clique.
  std::size_t steps_ = 0;
};

}  // namespace facet::presolve
