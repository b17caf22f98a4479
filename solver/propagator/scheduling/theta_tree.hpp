#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <vector>

#include "solver/propagator/scheduling/task_order.hpp"

// Source: Vilím, "Global Constraints in Scheduling".

namespace facet {

/// Some tasks run one after another, each as early as it can.
template <class Number>
struct Sequence {
  Number length = 0;
  Number end = -never<Number>;

  /// The tasks of `second` have the later earliest starts.
  friend Sequence operator+(const Sequence& first, const Sequence& second) {
    return {first.length + second.length, std::max(first.end + second.length, second.end)};
  }
};

/// A sequence, and the most that any one of some candidate tasks would make of it.
template <class Number>
struct ExtensibleSequence {
  Sequence<Number> plain;
  Sequence<Number> extended;

  friend ExtensibleSequence operator+(const ExtensibleSequence& first,
                                      const ExtensibleSequence& second) {
    const Sequence<Number> in_first = first.extended + second.plain;
    const Sequence<Number> in_second = first.plain + second.extended;
    return {first.plain + second.plain,
            {std::max(in_first.length, in_second.length), std::max(in_first.end, in_second.end)}};
  }
};

/// The sum of some sequences, which are its leaves in order of earliest start. Vilím's Θ-tree, or
/// with extensible sequences his Θ-Λ-tree.
template <class Node>
class ThetaTree {
 public:
  explicit ThetaTree(std::size_t count)
      : first_leaf_(std::bit_ceil(count)), nodes_(2 * first_leaf_) {}

  const Node& total() const { return nodes_[1]; }

  void clear() { std::fill(nodes_.begin(), nodes_.end(), Node{}); }
  /// O(count)
  void fill(std::size_t count, auto&& leaf_at) {
    for (std::size_t rank = 0; rank < count; ++rank) nodes_[first_leaf_ + rank] = leaf_at(rank);
    for (std::size_t i = first_leaf_; i-- > 1;) nodes_[i] = nodes_[2 * i] + nodes_[2 * i + 1];
  }
  void set(std::size_t rank, const Node& leaf) {
    std::size_t i = first_leaf_ + rank;
    nodes_[i] = leaf;
    while ((i /= 2) > 0) nodes_[i] = nodes_[2 * i] + nodes_[2 * i + 1];
  }

  Node total_without(std::size_t rank) const {
    Node sum;
    for (std::size_t i = first_leaf_ + rank; i > 1; i /= 2) {
      sum = i % 2 == 0 ? sum + nodes_[i + 1] : nodes_[i - 1] + sum;
    }
    return sum;
  }

  /// The rank of the candidate that delays the end most. One must delay it.
  std::size_t critical_candidate() const {
    std::size_t i = 1;
    bool adds_length = false;
    while (i < first_leaf_) {
      const auto& whole = nodes_[i].extended;
      const Node& first = nodes_[2 * i];
      const Node& second = nodes_[2 * i + 1];
      bool is_in_second = true;
      if (adds_length) {
        is_in_second = whole.length == first.plain.length + second.extended.length;
      } else if (whole.end != second.extended.end) {
        is_in_second = adds_length = whole.end == first.plain.end + second.extended.length;
      }
      i = 2 * i + (is_in_second ? 1 : 0);
    }
    return i - first_leaf_;
  }

 private:
  std::size_t first_leaf_;
  std::vector<Node> nodes_;
};

}  // namespace facet
