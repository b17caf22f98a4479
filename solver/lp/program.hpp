#pragma once

#include <cstdint>
#include <vector>

#include "solver/model/operands.hpp"
#include "solver/view/float_var.hpp"

// A linear relaxation, held exactly. Only the simplex sees it in floating point.
namespace facet::lp {

using ColumnIndex = std::uint32_t;
using RowIndex = std::uint32_t;

struct Column {
  enum class Kind : std::uint8_t {
    integer,
    floating,
    atom,    ///< 1 if `subject` holds, and else 0.
    hidden,  ///< It stands for nothing in the store. Every solution extends to some value of it.
  };

  Kind kind;
  bool is_whole;
  /// Only its variable counts, unless the column is an atom.
  model::Literal subject = {};
};

/// The bounds of each column. They may be infinite.
using Box = std::vector<Interval>;
/// A value for each column, which only ever suggests.
using Point = std::vector<double>;

struct Entry {
  ColumnIndex column;
  Value coefficient;
  friend bool operator==(Entry, Entry) = default;
};

/// Σ coefficient · column ≤ bound, or = bound. The entries ascend by column.
struct Row {
  enum class Sense : std::uint8_t { at_most, below, equal };

  bool is_equation() const { return sense == Sense::equal; }
  double activity(const Point& point) const {
    double sum = 0;
    for (const auto [column, coefficient] : entries)
      sum += static_cast<double>(coefficient) * point[column];
    return sum;
  }

  std::vector<Entry> entries = {};
  Wide bound = 0;
  Sense sense = Sense::at_most;
  /// How far it may be missed, if its numbers were rounded.
  Wide tolerance = 0;
  /// Whether it is likelier to be slack than not, and so waits until it is violated.
  bool is_lazy = false;
  bool is_cut = false;
};

/// constant + sign · column, which is 0 or 1.
struct Indicator {
  ColumnIndex column = 0;
  std::int8_t sign = 0;
  std::int8_t constant = 0;

  Indicator operator!() const {
    return {column, static_cast<std::int8_t>(-sign), static_cast<std::int8_t>(1 - constant)};
  }
  double at(const Point& point) const {
    return sign == 0 ? constant : constant + sign * point[column];
  }
};

// What some families of cuts need beside the rows.

/// The nodes count from 0. One whose own arc is taken is left out of the cycle.
struct Tour {
  struct Arc {
    std::uint32_t from, to;
    Indicator is_taken;
  };
  std::uint32_t node_count;
  std::vector<Arc> arcs = {};
};

/// A directed graph with a choice of nodes and arcs. Its nodes count from 0.
struct Network {
  std::vector<Tour::Arc> arcs;
  std::vector<Indicator> nodes, roots;
};

/// Tasks that are surely present, at their least sizes.
struct Resource {
  struct Task {
    ColumnIndex start;
    Value start_offset, duration, height;
  };
  Value capacity;
  std::vector<Task> tasks = {};
};

/// square = root²
struct Square {
  ColumnIndex root, square;
};

struct Program {
  std::vector<Column> columns;
  Box box;  ///< What every solution that is still wanted keeps to.
  std::vector<Row> rows;
  /// The column to improve, if there is one.
  std::optional<ColumnIndex> objective;
  bool is_maximised = false;
  /// Whether the rows say all that the constraints do of the floats, once all else is fixed.
  bool holds_all_on_floats = true;

  std::vector<Tour> tours;
  std::vector<Network> networks;  ///< A root reaches each chosen node.
  std::vector<Network> acyclic_networks;
  std::vector<Resource> resources;
  std::vector<Square> squares;
};

}  // namespace facet::lp
