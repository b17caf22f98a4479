#pragma once

#include <optional>
#include <vector>

#include "solver/model/assignment.hpp"
#include "solver/model/model.hpp"
#include "solver/presolve/postsolve.hpp"

namespace facet::presolve {

class Workspace;

/// A Model in parts that share no open variable, and so can be solved apart.
struct Parts {
  struct Part {
    /// If it has an objective, that is its share of the sum.
    Model model;
    /// By variable, its index in the whole. The one for its share has none.
    std::vector<model::VariableIndex> originals;
    Postsolve postsolve;

    void copy_to(model::Assignment& whole, model::Assignment solution) const;
  };
  /// The variable of the whole objective is the constant plus the parts' shares.
  struct Sum {
    model::Term total;
    bool is_maximised;  ///< The variable.
    Value constant;
    Range allowed;
  };

  std::vector<Part> all;
  model::Assignment fixed;  ///< Has the values of the variables that belong to no part.
  std::optional<Sum> sum;
};

/// Nothing if one part has nearly all of the Model.
std::optional<Parts> split_into_parts(Workspace& work);

}  // namespace facet::presolve
