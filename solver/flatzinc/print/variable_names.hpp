#pragma once

#include <string>
#include <vector>

#include "parser/model.hpp"
#include "solver/model/operands.hpp"

namespace facet::flatzinc {

/// The names by which a modeller knows the variables of a file. MiniZinc gives an array's elements
/// names of its own, so they are called by their place in the output, as in `start[2,3]`.
class VariableNames {
 public:
  /// The source must outlive it.
  explicit VariableNames(const parser::Model& source);

  /// It stays on one line.
  std::string operator[](model::VariableIndex x) const;
  /// The output that has it, or else null.
  const parser::Output* output_with(model::VariableIndex x) const { return places_[x].output; }

 private:
  struct Place {
    const parser::Output* output = nullptr;
    std::size_t position = 0;
  };

  const parser::Model& source_;
  std::vector<Place> places_;  ///< By variable.
};

}  // namespace facet::flatzinc
