#pragma once

#include "solver/search/engine/engine.hpp"

namespace facet {

/// The search of a model with `on_restart`. Each run takes the program's inputs as assumptions, so
/// what it learns holds in all. Only a refutation that needs none of them is a proof.
class ProgrammedSearch {
 public:
  /// The tree's strategy must have a program.
  ProgrammedSearch(Tree& tree, Engine& engine) : tree_(tree), engine_(engine) {}

  /// Makes one run. It is `stopped` if the program ends a search that has proved nothing.
  SearchResult run();

 private:
  bool proves_exhausted();

  Tree& tree_;
  Engine& engine_;
  std::uint64_t run_count_ = 0;
  bool has_solution_ = false;
  std::optional<std::vector<Atom>> refuted_inputs_;  ///< Those of the last run, if it was refuted.
  bool is_stuck_ = false;  ///< Whether every further run would be that one again.
};

}  // namespace facet
