#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "solver/model/model.hpp"
#include "solver/support/grouped.hpp"

namespace facet::explain {

/// Which constraints of a Model only define a helper variable for others. Flattening shares such a
/// definition among all that mention its variable, so it holds whenever one of those does.
class Definitions {
 public:
  /// `defined` is by constraint: a variable, or `no_variable`. If it is empty, there are none.
  explicit Definitions(const Model& model, std::vector<model::VariableIndex> defined = {});

  model::VariableIndex defined_by(std::size_t constraint) const { return defined_[constraint]; }
  /// The other constraints that define its variables.
  std::span<const std::uint32_t> needed_by(std::size_t constraint) const {
    return needed_[constraint];
  }
  /// Marks a constraint, and all that it needs in the end.
  void include(std::size_t constraint, std::vector<bool>& is_included) const;

 private:
  std::vector<model::VariableIndex> defined_;
  Grouped<std::uint32_t> needed_;
};

/// Constraints that are blamed, or cleared, as one.
using Group = std::uint32_t;
using Groups = std::vector<Group>;
/// For a constraint that always holds.
inline constexpr Group background = ~Group{0};
/// For one that holds only if another needs it as a definition.
inline constexpr Group no_group = background - 1;

/// A Model with no objective, and its constraints in groups.
struct Suspects {
  /// The Model of the background and these groups.
  Model with_only(std::span<const Group> groups) const;

  const Model& model;
  const Definitions& definitions;
  Groups group_of;  ///< By constraint.
  Group count;
};

/// Strips a Model of all that does not bear on whether it has a solution, bar its search.
void keep_only_satisfiability(Model& model);

}  // namespace facet::explain
