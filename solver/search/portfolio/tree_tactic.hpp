#pragma once

#include "solver/post/variables.hpp"
#include "solver/search/engine/engine.hpp"
#include "solver/search/portfolio/tactic.hpp"

namespace facet {

/// A tactic that searches the worker's own store.
class TreeTactic : public Tactic {
 public:
  TreeTactic(Blackboard& board, Tree& tree, Engine& engine)
      : board_(board), tree_(tree), engine_(engine) {}

  bool uses_tree() const final { return true; }
  std::uint64_t work() const final { return engine_.work(); }
  model::Assignment take_solution() final { return tree_.strategy().posted->assignment(); }

 protected:
  /// Goes to the root. Gives the result of search if that ends there.
  std::optional<SearchResult> restart() {
    tree_.return_to_root();
    if (tree_.outcome() == Outcome::fixpoint) return std::nullopt;
    return tree_.outcome() == Outcome::failed ? SearchResult::exhausted : SearchResult::stopped;
  }

  Blackboard& board_;
  Tree& tree_;
  Engine& engine_;
};

}  // namespace facet
