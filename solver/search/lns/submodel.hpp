#pragma once

#include <optional>
#include <vector>

#include "solver/local/definitions.hpp"
#include "solver/model/assignment.hpp"
#include "solver/search/lns/neighbourhood.hpp"

namespace facet {

/// What is left of a Model once some variables have values.
struct Submodel {
  /// Puts a solution of this into one of the whole Model.
  void copy_to(model::Assignment& whole, const model::Assignment& solution) const;

  Model model;                           ///< It shares lists with the whole, which must outlive it.
  std::vector<VariableIndex> originals;  ///< The index of each variable in the whole, ascending.
  std::uint64_t operand_count = 0;
};

/// Cuts submodels out of a Model. A variable that is defined by kept ones keeps its value too, so
/// only the constraints that a free variable can reach are read.
class SubmodelCutter {
 public:
  /// The model must outlive it.
  explicit SubmodelCutter(const Model& model);

  /// `base` must meet every constraint but the `broken` ones. The submodel has `base` as its hints.
  Submodel cut(const model::Assignment& base, const Restriction& restriction,
               std::span<const std::uint32_t> broken = {});

 private:
  enum class State : std::uint8_t { kept, defined, free };
  enum class Reach : std::uint8_t { none, touched, broken };

  void set_free(VariableIndex x);
  bool may_change(const local::Definition& definition, const model::Assignment& base) const;

  const Model& model_;
  std::vector<local::Definition> definitions_;
  std::vector<std::vector<std::uint32_t>> constraints_of_;  ///< By variable.
  std::vector<State> first_states_, states_;                ///< By variable.
  std::vector<Reach> reach_;                                ///< By constraint.
};

}  // namespace facet
