#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "solver/search/branch/branching.hpp"
#include "solver/search/branch/float_precision.hpp"
#include "solver/search/duty.hpp"
#include "solver/search/optimise/objective.hpp"
#include "solver/support/restarts.hpp"
#include "solver/view/set_var.hpp"

namespace facet {

/// The variables by which solutions are told apart.
struct Shown {
  Candidates<IntVar> integers;
  Candidates<SetVar> sets;
  ShownFloats floats;

  bool are_settled(Context& context) {
    return integers.open(context).empty() && sets.open(context).empty() && floats.are_settled();
  }
};

class Guide;
class RestartProgram;

namespace post {
class Variables;
}  // namespace post

/// What to search for, and how.
struct Strategy {
  /// In order. Between them they must fix every variable.
  Branchings stages;
  /// The stages from this one on are Facet's own choice.
  std::size_t first_default_stage = 0;
  std::optional<Objective> objective;
  /// Without an objective: solutions that differ in none of these are not worth listing.
  Shown shown;
  RestartPolicy restarts;
  /// Whether the stages begin with the model's annotation.
  bool is_annotated = false;
  /// Whether it is to list solutions, by `shown`.
  bool enumerates = false;
  /// From `warm_start`: what to try first, where no annotation says.
  std::vector<Atom> hints;
  Duty duty;
  /// Whether other workers search the same problem, and can use what this one learns.
  bool shares_lemmas = false;
  post::Variables* posted = nullptr;
  /// The flags for its tactics. Null unless several take turns.
  const SearchOptions* scheduling = nullptr;
  /// Null without a linear relaxation.
  Guide* guide = nullptr;
  /// Null unless the model steers its own restarts.
  RestartProgram* program = nullptr;
  std::vector<VariableId> never_decided;
};

enum class SearchResult : std::uint8_t { solution, exhausted, stopped, paused };

}  // namespace facet
