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
    /// For `priority_search`, whose variables only choose among the searches that follow it: how
    /// many stages each of those has.
    std::vector<std::size_t> search_lengths = {};

    bool is_priority() const { return !search_lengths.empty(); }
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

  /// A variable of MiniZinc's `on_restart`, which search sets before each run.
  struct Input {
    enum class Source : std::uint8_t { status, solution, last_value, uniform };

    Source source;
    AnyTerm variable;
    AnyTerm subject = {};  ///< Whose value it takes, or the least that it draws.
    AnyTerm greatest = {};
  };

  /// Whether the model steers its own restarts.
  bool has_program() const { return !inputs.empty() || !completions.empty(); }

  std::vector<Stage> stages;
  RestartPolicy restarts;
  /// What to try first, where no stage says.
  std::vector<Setting> hints;
  std::vector<Relaxation> relaxations;
  std::vector<Input> inputs;
  /// Search ends after a run that makes one of these 1.
  std::vector<Term> completions;
  /// Only while the Model is read. They then become constraints.
  std::vector<Literal> assumptions;
};

}  // namespace facet::model
