#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "solver/learn/clause_store.hpp"
#include "solver/learn/minimiser.hpp"
#include "solver/learn/nogood.hpp"
#include "solver/learn/position_queue.hpp"

namespace facet {

/// Traces a conflict back to its first unique implication point, over atoms.
/// Source: Zhang et al., "Efficient Conflict Driven Learning in a Boolean Satisfiability Solver";
/// Ohrimenko, Stuckey and Codish, "Propagation via Lazy Clause Generation".
class Analysis {
 public:
  Analysis(Store& store, ClauseStore& clauses)
      : store_(store), clauses_(clauses), minimiser_(store, clauses) {}

  /// Explains the store's failure by facts that cannot all hold, the latest first. That one is
  /// alone on its level, which may be below the current one. None means that the root fails.
  std::span<const Fact> analyse();

  /// The levels of the decisions that a true atom rests on, latest first.
  std::vector<std::uint32_t> levels_behind(Atom atom);
  std::vector<std::uint32_t> levels_behind_conflict();

  // About the last analysis.
  std::uint32_t lbd() const { return lbd_; }
  /// The facts that were traced through on the way.
  std::span<const Fact> traced() const { return traced_; }

  /// Counts premises read, as a measure of effort.
  std::uint64_t work() const { return work_ + minimiser_.work(); }

 private:
  enum class Mark : std::uint8_t {
    none,
    needed,
    /// Several values of one long removal are needed, which no atom says.
    needed_whole,
  };

  void begin();
  void take_conflict();
  std::vector<std::uint32_t> trace_to_decisions();
  void take_premises();
  void need(Atom atom);
  void need(const Need& premise);
  void need_also(Atom atom, Position position);
  void trace(Position position);
  std::uint32_t level_at(Position position) const { return store_.log()[position].level; }

  Store& store_;
  ClauseStore& clauses_;
  Minimiser minimiser_;
  Stack<Atom> premises_;
  PositionQueue pending_;
  std::vector<Mark> marks_;   ///< By position.
  std::vector<Need> needed_;  ///< By position.
  std::vector<Need> needs_;
  std::vector<Fact> nogood_;
  std::vector<Fact> traced_;
  std::uint32_t lbd_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace facet
