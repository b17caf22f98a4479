#pragma once

#include <memory>
#include <string>
#include <vector>

#include "solver/explain/suspects.hpp"
#include "solver/flatzinc/explain/path.hpp"
#include "solver/flatzinc/read/instance.hpp"

namespace facet::flatzinc {

/// Puts the constraints of a file back together into those that the modeller wrote.
///
/// An *item* is one of those: all that have one path's start, or else one name. A *piece* is what
/// one turn of its loops has made. Items with a name come last, so that a conflict prefers them.
class Items {
 public:
  struct Item {
    std::string name = {};  ///< Empty if it has none.
    std::string kind = {};
    std::string place = {};
    bool has_path = false;
    std::size_t first_constraint = 0;
  };
  struct Piece {
    explain::Group item;
    std::string loop_values = {};
    std::string name = {};
  };

  /// The source needs its remarks, and the instance must be as it was read from that.
  Items(const parser::Model& source, const Instance& instance);

  /// By the Model's constraints.
  explain::Groups items_of_constraints() const;

  std::vector<bool> is_helper;  ///< By variable: whether the modeller cannot know it.
  explain::Definitions definitions;
  std::vector<Item> items;
  std::vector<Piece> pieces;
  explain::Groups piece_of;  ///< By the Model's constraints.
};

std::optional<SourcePath> path_in(const parser::Model& source, const parser::Remarks& remarks);

}  // namespace facet::flatzinc
