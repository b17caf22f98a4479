#pragma once

#include <optional>
#include <span>
#include <vector>

#include "solver/post/variables.hpp"
#include "solver/support/random.hpp"

namespace facet {

/// The state behind MiniZinc's `on_restart`: what each input is in the next run, and whether the
/// model has called its search complete.
/// Source: Dekker et al., "Solver-Independent Large Neighbourhood Search".
class RestartProgram {
 public:
  /// MiniZinc's numbers. It also has OPT, which never arises, as a run ends at its first solution.
  enum class Status : std::uint8_t { start = 1, unknown, unsatisfiable, satisfied };

  /// The variables must outlive it.
  RestartProgram(post::Variables& variables, std::uint64_t seed);

  const RestartPolicy& restarts() const { return plan_.restarts; }
  /// The variables that mark the search as complete.
  const std::vector<VariableId>& markers() const { return markers_; }
  bool draws() const { return has_input(model::SearchPlan::Input::Source::uniform); }
  bool is_complete() const { return is_complete_; }

  /// The inputs of the next run. Those that have no value yet are left free.
  std::vector<Atom> begin_run();
  /// The store must stand where the run ended.
  void end_run(Status status);

 private:
  bool has_input(model::SearchPlan::Input::Source source) const {
    return std::ranges::count(plan_.inputs, source, &model::SearchPlan::Input::source) > 0;
  }
  std::optional<model::AnyTerm> value_of(std::size_t input);
  void rehearse(std::span<const Atom> inputs);
  /// Takes the values that the inputs of one source are to recall.
  void recall(model::SearchPlan::Input::Source source, post::Variables& from, bool is_solution);
  void check_markers(post::Variables& in);

  post::Variables& variables_;
  const model::SearchPlan& plan_;
  Random random_;
  Status status_ = Status::start;
  std::vector<std::optional<model::AnyTerm>> recalled_;  ///< By input.
  std::vector<VariableId> markers_;
  bool is_complete_ = false;
  // The model once more, with nothing learnt and no bound. A run that search refutes at once would
  // else give no variable a last value, and the program would stand still.
  Store stage_;
  std::optional<post::Variables> stand_ins_;
};

}  // namespace facet
