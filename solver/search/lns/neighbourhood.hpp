#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "solver/search/engine/tree.hpp"
#include "solver/search/solution.hpp"
#include "solver/search/structure.hpp"

namespace facet {

/// One way to choose what to keep of the best solution.
class Neighbourhood {
 public:
  virtual ~Neighbourhood() = default;

  virtual std::string_view name() const = 0;
  /// At the root: adds atoms that hold in `best`, and leave about the part `size` of it free.
  virtual void keep(const Solution& best, double size, Random& random, std::vector<Atom>& kept) = 0;
};

using Neighbourhoods = std::vector<std::unique_ptr<Neighbourhood>>;

/// Adds atoms that give a variable, or a set, its value in `best`.
void keep_value(const Store& store, VariableId variable, const Solution& best,
                std::vector<Atom>& kept);

// Each adds those that suit the model. The structure must outlive them.
void add_subset_neighbourhoods(const Store& store, const Structure& structure, Neighbourhoods& all);
void add_schedule_neighbourhoods(Tree& tree, const Structure& structure, Neighbourhoods& all);
void add_annotated_neighbourhoods(const Tree& tree, Neighbourhoods& all);

}  // namespace facet
