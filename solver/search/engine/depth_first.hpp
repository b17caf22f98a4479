#pragma once

#include <cstdint>
#include <optional>

#include "solver/search/engine/engine.hpp"

namespace facet {

/// Plain depth-first search, and branch and bound if there is an objective. `observer` hears of
/// each move, and `pauses` it at a node that has not failed.
template <class Observer>
SearchResult search_depth_first(Tree& tree, Observer&& observer) {
  while (tree.outcome() != Outcome::stopped) {
    if (tree.outcome() == Outcome::fixpoint) {
      if (observer.pauses()) return SearchResult::paused;
      std::optional<Atom> atom =
          tree.strategy().duty.is_free ? tree.choose_by_relaxation() : std::nullopt;
      if (!atom) atom = tree.choose();
      if (!atom) return SearchResult::solution;
      observer.before_left();
      tree.branch_left(*atom);
    } else if (tree.is_at_base()) {
      return SearchResult::exhausted;
    } else if (tree.take_restart()) {
      tree.return_to_root();
    } else if (!tree.restart_default_search()) {
      observer.before_right();
      tree.branch_right();
    }
  }
  return SearchResult::stopped;
}

/// The engine that learns nothing.
class PlainSearch final : public Engine {
 public:
  using Engine::Engine;

  SearchResult run(Pause pause) override {
    return search_depth_first(tree_, Pauser{tree_, pause, tree_.statistics().restarts});
  }
  void leave_solution() override { tree_.leave_solution(); }
  std::uint64_t work() const override { return propagation_work(tree_); }

 private:
  struct Pauser {
    const Tree& tree;
    Pause pause;
    std::uint64_t restarts;

    bool pauses() const {
      return propagation_work(tree) >= pause.work ||
             (pause.at_restart && tree.statistics().restarts != restarts);
    }
    static void before_left() {}
    static void before_right() {}
  };

  bool recover() override {
    if (tree_.is_at_base()) return false;
    tree_.branch_right();
    return true;
  }
  std::optional<Atom> choose(bool /*by_activity*/) override { return tree_.choose(); }
};

}  // namespace facet
