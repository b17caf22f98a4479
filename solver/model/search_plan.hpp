#pragma once

#include <optional>
#include <vector>

#include "solver/model/choices.hpp"
#include "solver/model/operands.hpp"
#include "solver/support/restarts.hpp"

namespace facet::model {

/// How a model asks to be searched.
struct SearchPlan {
  struct Stage {
    AnyTerms variables;
    VariableChoice variable_choice;
    ValueChoice value_choice;
    double precision = 0;  ///< For floats.
  };

  /// A variable, and a constant of its type.
  struct Setting {
    AnyTerm variable;
    AnyTerm value;
  };

  /// A neighbourhood in which each variable keeps its value with this chance.
  struct Relaxation {
    Terms variables;
    Value kept_percentage;
  };

  std::vector<Stage> stages;
  RestartPolicy restarts;
  /// What to try first, where no stage says.
  std::vector<Setting> hints;
  std::vector<Relaxation> relaxations;
};

}  // namespace facet::model
