#pragma once

namespace facet::presolve {

/// What a run allows presolve to do.
struct Scope {
  enum class Depth : std::uint8_t {
    none,     ///< It only writes out the objective.
    shallow,  ///< It leaves the search tree as the model's constraints give it.
    full,
  };

  Depth depth = Depth::shallow;
  /// Whether every solution must stay, as told apart by the shown variables.
  bool keeps_solutions = true;
  /// Whether search is bound by the annotation, whose variables must then keep their solutions.
  bool follows_plan = true;
  /// Whether the caller can solve independent parts apart.
  bool may_split = false;
  bool is_parallel = false;
  /// Whether cores or a relaxation could speak of an intermediate variable.
  bool reads_intermediates = true;
};

}  // namespace facet::presolve
