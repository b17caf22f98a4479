#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "solver/kernel/difference.hpp"

namespace facet {

/// Why some differences cannot all hold.
struct Contradiction {
  std::vector<Atom> premises;
  std::set<std::uint32_t> depths;  ///< Those at which the differences were added.

  void merge(const Contradiction& other);
};

/// Differences that can be added and taken back, with their least solution within the bounds that
/// the variables had when first seen. It changes no variable.
/// Source: Cotton and Maler, "Fast and Flexible DifferenceBound Constraint Propagation for
/// DPLL(T)".
class DifferenceLogic {
 public:
  struct Mark {
    std::size_t edges;
    std::size_t raises;
    friend bool operator==(Mark, Mark) = default;
  };

  /// After a contradiction, the next call must be `undo`.
  std::optional<Contradiction> add(const DifferenceBound& difference,
                                   const std::vector<Atom>& premises, std::uint32_t depth);
  Mark mark() const { return {edges_.size(), raises_.size()}; }
  void undo(Mark mark);

  /// In the least solution.
  Value value_of(const Variable& x) const;
  /// Edges added and followed.
  std::uint64_t work() const { return work_; }

 private:
  static constexpr std::uint32_t none = ~std::uint32_t{0};

  /// Nodes come in pairs, a multiple and its negation.
  struct Node {
    Wide value;
    Wide max;
    Atom at_min;
    std::uint32_t raised_by = none;
    std::uint32_t first_out = none;
  };
  struct Edge {
    Wide weight;
    std::uint32_t from, to;
    std::uint32_t next_out;
    std::uint32_t depth;
    std::vector<Atom> premises;
  };
  struct Raise {
    Wide value;
    std::uint32_t node;
    std::uint32_t raised_by;
  };

  std::uint32_t node_for(Multiple multiple);
  std::optional<Contradiction> add_edge(Edge edge);
  Contradiction trace(std::uint32_t edge, std::uint32_t stop);

  std::map<std::pair<VariableId, Wide>, std::uint32_t> pairs_;
  std::vector<Node> nodes_;
  std::vector<Edge> edges_;
  std::vector<Raise> raises_;
  std::uint64_t work_ = 0;
};

}  // namespace facet
