#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <span>

#include "solver/search/engine/tree.hpp"

namespace facet {

/// When a search hands back control, at a node that has not failed.
struct Pause {
  std::uint64_t work;
  bool at_restart = false;
};

/// The first decisions of a short search from the root, and its limits. As they are only
/// decisions, all that it learns holds without them.
struct Assumptions {
  enum class Result : std::uint8_t { solution, refuted, gave_up, exhausted, stopped };

  std::span<const Atom> atoms;
  /// The decision after them, for the first half of the failures.
  Atom wish = Atom::constant(true);
  std::uint64_t most_failures = 0;
  /// Without that of first making the assumptions.
  std::uint64_t most_work = std::numeric_limits<std::uint64_t>::max();
  /// Or else by the strategy's stages.
  bool branches_by_activity = true;
};

inline SearchResult result_of(Assumptions::Result ending) {
  using enum Assumptions::Result;
  return ending == solution    ? SearchResult::solution
         : ending == exhausted ? SearchResult::exhausted
         : ending == stopped   ? SearchResult::stopped
                               : SearchResult::paused;
}

/// A complete search over a Tree.
class Engine {
 public:
  explicit Engine(Tree& tree) : tree_(tree) {}
  virtual ~Engine() = default;

  virtual SearchResult run(Pause pause) = 0;
  /// Call after a solution, before running again.
  virtual void leave_solution() = 0;
  /// After `refuted`, the tree stands where one of the assumptions is false.
  virtual Assumptions::Result solve_under(const Assumptions& assumed);
  /// Effort so far, by any engine, in counts that roughly follow time.
  virtual std::uint64_t work() const = 0;

 protected:
  /// Moves on from a failed node. False if there is nowhere left to go.
  virtual bool recover() = 0;
  virtual std::optional<Atom> choose(bool by_activity) = 0;

  Tree& tree_;
};

/// The effort that any search has spent on propagation. The weights come from a fit of running time
/// to the counts, in units of about 2 ns.
inline std::uint64_t propagation_work(const Tree& tree) {
  const std::uint64_t own = 7 * tree.store().propagation_count() + 5 * tree.store().change_count() +
                            tree.store().weight_of_runs();
  return tree.strategy().guide == nullptr ? own : own + tree.relaxation_work();
}

}  // namespace facet
