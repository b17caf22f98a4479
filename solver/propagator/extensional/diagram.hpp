#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "solver/view/affine.hpp"

namespace facet {

/// From a node of one layer to a node of the next. Each layer numbers its nodes from 0.
struct Arc {
  std::uint32_t from;
  std::uint32_t to;

  // NOLINTNEXTLINE(modernize-use-nullptr): the 0 is the compiler's own.
  friend auto operator<=>(const Arc&, const Arc&) = default;
};

/// Values of a variable that all allow the same arcs. The letters of a layer share no value.
struct Letter {
  std::vector<Range> values;
  std::vector<Arc> arcs;
};

struct Layer {
  ShiftedVar x;
  std::uint32_t width;  ///< The number of nodes that the arcs may leave.
  std::vector<Letter> letters;
};

/// A layered graph whose paths from the root spell the solutions of a constraint. It need not be
/// deterministic.
class Diagram {
 public:
  /// The first layer has `width` nodes.
  Diagram(std::uint32_t width, std::uint32_t root);

  /// Takes the part of `letters` that the root reaches and that `x` allows. Their arcs enter a
  /// layer of `next_width` nodes. Throws ArgumentError if the diagram grows too large.
  void add_layer(ShiftedVar x, std::span<const Letter> letters, std::uint32_t next_width);

  /// Ends the diagram with one terminal for the accepting nodes. Drops all that is on no path to
  /// it, and merges nodes and letters that have the same arcs. False if no path is left.
  [[nodiscard]] bool finish(const std::vector<bool>& is_accepting);

  std::span<const Layer> layers() const { return layers_; }
  /// The number of nodes that the arcs of a finished layer enter.
  std::uint32_t width_after(std::size_t layer) const {
    return layer + 1 < layers_.size() ? layers_[layer + 1].width : 1;
  }
  std::size_t arc_count() const { return arc_count_; }

 private:
  std::vector<Layer> layers_;
  std::vector<bool> is_reached_;  ///< By node of the layer to come.
  std::size_t arc_count_ = 0;
};

/// Merges letters that have the same arcs in the same order, and drops those that have none.
void merge_letters(std::vector<Letter>& letters);

}  // namespace facet
