#pragma once

#include <array>
#include <bit>
#include <cassert>
#include <cstdint>
#include <queue>
#include <span>
#include <utility>
#include <vector>

#include "solver/kernel/store.hpp"
#include "solver/learn/activity.hpp"
#include "solver/learn/atom_table.hpp"
#include "solver/learn/clause_arena.hpp"
#include "solver/learn/nogood.hpp"
#include "solver/learn/watch_list.hpp"

namespace facet {

/// The model's clauses and the learnt ones, propagated by two watched literals with blockers.
/// Domains are the only truth: the values of literals are a cache that follows their removals.
class ClauseStore final : public ClauseEngine {
 public:
  /// Attaches itself to `store`, which must not move.
  explicit ClauseStore(Store& store);
  ClauseStore(const ClauseStore&) = delete;
  ClauseStore& operator=(const ClauseStore&) = delete;

  void add(std::span<const Atom> clause) override { add(clause, false, 0); }
  bool propagate() override;
  void explain(Cause cause, Reason& why) override;
  std::span<const Atom> failed_clause() override;
  std::uint32_t occurrences(VariableId variable) const override {
    return index_of(variable) < occurrences_.size() ? occurrences_[index_of(variable)] : 0;
  }
  void push_level() override { marks_.push_back(trail_size_); }
  void backtrack_to(std::uint32_t level) override;

  /// Keeps the clause that these facts cannot all hold, and imposes the negation of the first.
  /// Search must have backtracked past that one alone, and the second must be the latest of the
  /// rest.
  [[nodiscard]] bool learn(std::span<const Fact> nogood, std::uint32_t lbd);
  /// As `add`, for a clause that was learnt elsewhere and may be forgotten.
  void adopt(std::span<const Atom> clause, std::uint32_t lbd) { add(clause, true, lbd); }
  /// Notes that a conflict was traced through this cause.
  void mark_used(Cause cause);
  /// Tests the premises of a clause's inference, as `explain` gives them, while they pass.
  bool all_premises(Cause cause, auto&& test) {
    const Reference reference = reference_of(cause);
    if (reference.is_binary) return test(need_of(!Lit{cause.second}));
    for (const Lit lit : clause(reference).lits().subspan(1)) {
      if (!test(need_of(!lit))) return false;
    }
    return true;
  }

  /// A learnt clause, as it is until the next is learnt.
  struct Copy {
    std::vector<Lit> lits;
    std::uint32_t offset;
  };
  /// Those that are worth shortening, and have not been tried.
  std::vector<Copy> unvivified();
  void mark_vivified(const Copy& copy) {
    learnt()[copy.offset].set_quality(learnt()[copy.offset].lbd(), true);
  }
  /// At the root, by a copy that has lost literals. The original goes at the next reduction.
  void replace(const Copy& copy);
  /// By atom, as `last_true` gives them.
  std::vector<Lit> phases() const;
  void set_phases(std::span<const Lit> phases);

  /// Learnt clauses rest, so that plain search runs at full speed.
  void suspend_learnt();
  /// At the root only, and at a fixpoint.
  void resume_learnt();

  /// The literal of a fact, which is made if need be.
  Lit intern(const Fact& fact) { return fact.lit != no_lit ? fact.lit : look_up(fact); }
  /// The literal of an atom that is neither true nor false.
  Lit intern_open(Atom atom);
  const AtomTable& atoms() const { return atoms_; }
  bool is_true(Lit lit) const { return truth(lit) == Truth::yes; }
  bool is_open(Lit lit) const { return truth(lit) == Truth::open; }
  /// The one of `lit` and its negation that held last.
  Lit last_true(Lit lit) const { return notes_[atom_index(lit)].last_true; }
  /// The literals that held before the last decision.
  std::span<const Lit> settled_lits() const { return {trail_.data(), marks_.back()}; }

  Activity& activity() { return activity_; }

  /// Counts watches visited and literals assigned, as a measure of effort.
  std::uint64_t work() const { return work_; }

 private:
  enum class Truth : std::uint8_t { open, yes, no };

  using Reference = ClauseReference;
  static constexpr Position unknown = ~Position{0};
  struct Note {
    Lit last_true;
    Position position = unknown;  ///< Of the side that holds now, once asked for.
  };

  Truth truth(Lit lit) const { return truths_[code_of(lit)]; }
  Clause clause(Reference reference) { return arenas_[reference.is_learnt][reference.offset]; }
  ClauseArena& learnt() { return arenas_[1]; }
  static Reference reference_of(Cause cause) { return std::bit_cast<Reference>(cause.first); }
  static Cause cause_of(Reference reference, Lit falsified) {
    return {Cause::Kind::clause, std::bit_cast<std::uint32_t>(reference), code_of(falsified)};
  }

  void set_true(Lit lit) {
    truths_[code_of(lit)] = Truth::yes;
    truths_[code_of(!lit)] = Truth::no;
  }
  /// The literal may be true already. That cannot be predicted, so nothing here branches.
  [[gnu::always_inline]] void assign(Lit lit, std::size_t& trail_size, std::size_t& agenda_size) {
    assert(truth(lit) != Truth::no && store_.holds(atoms_[lit]));
    const auto is_new = static_cast<std::size_t>(is_open(lit));
    set_true(lit);
    trail_[trail_size] = lit;
    trail_size += is_new;
    agenda_[agenda_size] = !lit;
    agenda_size += is_new & static_cast<std::size_t>(watches_[code_of(!lit)].size() > 0);
  }
  /// Of a true literal.
  Position position_of(Lit lit) {
    Position& position = notes_[atom_index(lit)].position;
    if (position == unknown) position = store_.position_of(atoms_[lit]);
    return position;
  }
  Need need_of(Lit lit) { return {atoms_[lit], position_of(lit), lit}; }
  Lit look_up(const Fact& fact);
  void add(std::span<const Atom> clause, bool is_learnt, std::uint32_t lbd);
  void unassign(Lit lit);
  void take_removals();
  bool visit_watches(Lit falsified);
  bool imply(Lit lit, Reference reference, Lit falsified);
  Reference store_clause(std::span<const Lit> lits, bool is_learnt, std::uint32_t lbd);
  void watch(Reference reference);

  // In clause_upkeep.cpp.
  void unwatch_learnt();
  void reduce();
  bool holds_for_good(Lit lit);
  std::vector<std::uint32_t> choose_survivors();
  void forget_unused_atoms();

  Store& store_;
  AtomTable atoms_;
  std::vector<Truth> truths_{Truth::yes, Truth::no};  ///< By literal.
  std::vector<WatchList> watches_{2};                 ///< By the literal whose falsity wakes them.
  std::vector<Note> notes_{{no_lit}};                 ///< By atom.
  std::array<ClauseArena, 2> arenas_;                 ///< Kept for good, and learnt.
  std::vector<std::uint32_t> occurrences_;
  Activity activity_;

  // Each has room for all atoms, and one more.
  std::vector<Lit> trail_{no_lit};
  std::vector<Lit> agenda_{no_lit};  ///< False literals whose watches are yet to be visited.
  std::size_t trail_size_ = 0;
  std::size_t agenda_size_ = 0;
  std::vector<std::size_t> marks_;
  /// Literals that were made after their atom held, each with the level that will undo it.
  std::priority_queue<std::pair<std::uint32_t, Lit>> latecomers_;

  Reference failed_{};
  std::vector<Lit> lit_buffer_;
  std::vector<Atom> atom_buffer_;
  std::uint64_t learnt_count_ = 0;
  std::uint64_t next_reduction_;
  std::uint64_t reduction_interval_;
  std::size_t atoms_before_forgetting_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace facet
