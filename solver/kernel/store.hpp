#pragma once

#include <array>
#include <atomic>
#include <cassert>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "solver/kernel/context.hpp"
#include "solver/kernel/creep_watch.hpp"
#include "solver/kernel/stall_watch.hpp"

namespace facet {

enum class Outcome : std::uint8_t { fixpoint, failed, stopped };

/// The variables and propagators of one problem, with the levels of a search over them.
class Store : public Context {
 public:
  explicit Store(const Parameters& parameters = {});

  // Building, at the root only.

  /// An empty domain makes the store infeasible.
  Variable& new_variable(Range bounds);
  Variable& new_variable(std::span<const Range> domain);
  /// Makes both halves of a set variable and returns the first.
  Variable& new_set_halves(std::span<const Range> universe);

  /// Runs the propagator once, so that later posts see tighter bounds, and keeps it if needed.
  template <Propagator P>
  void post(P propagator) {
    const Cost cost = propagator.cost();
    adopt(std::make_unique<PostedPropagator<P>>(std::move(propagator)), cost);
  }

  /// Takes the result of an update made while posting. Building may go on after a failure.
  void require(bool consistent) { is_infeasible_ = is_infeasible_ || !consistent; }

  /// Post functions hand clauses to `engine`, which must outlive the store's use, from now on.
  void attach(ClauseEngine& engine) {
    clauses_ = &engine;
    weigh_runs();
  }
  /// Starts to count `weight_of_runs`, which plain search otherwise saves itself.
  void weigh_runs() { weighs_runs_ = true; }
  /// Null if there is none, and then every constraint needs a propagator.
  ClauseEngine* clause_engine() const { return clauses_; }

  /// The log of inferences starts when the store next leaves the root. It ends at once.
  void set_explaining(bool wanted);
  bool wants_explanations() const { return wants_explanations_; }
  /// `propagate` returns `stopped` once `flag`, which must outlive the store, is set.
  void stop_on(const std::atomic<bool>& flag) { stop_ = &flag; }

  // Searching.

  /// Runs propagators until none has anything to add. After a failure, backtrack.
  Outcome propagate();

  /// Makes a propagator that is idle run in the next `propagate`.
  void wake(PropagatorId id) { scheduler_.enqueue(id); }
  /// The store must be at a fixpoint.
  void push_level();
  /// Undoes every level above `level`, of which there must be one.
  void backtrack_to(std::uint32_t level);

  template <class Because>
  [[nodiscard]] bool impose(Atom atom, Because&& because) {
    Variable& x = variable(atom.variable);
    if (x.is_set_half()) [[unlikely]] {
      atom = canonical(atom);
      if (holds(!atom)) return explaining_ && log_conflict(atom, cause_of(because));
      return remove(variable(atom.variable), atom.value, because);
    }
    switch (atom.relation) {
      case Relation::at_least:
        return raise_min(x, atom.value, because);
      case Relation::at_most:
        return lower_max(x, atom.value, because);
      case Relation::equal:
        return assign(x, atom.value, because);
      case Relation::not_equal:
        break;
    }
    return remove(x, atom.value, because);
  }
  /// Imposes an atom that nothing implies.
  [[nodiscard]] bool decide(Atom atom) { return impose(atom, Cause{}); }

  // Reading.

  Variable& variable(VariableId id) const {
    return (*chunks_[index_of(id) / chunk_size])[index_of(id) % chunk_size];
  }
  /// The form in which the log holds an atom. A Boolean's is a bound. For one half of a set, "= v"
  /// only arises as the negation of "≠ v", and means that the other half has lost v.
  Atom canonical(Atom atom) const {
    if (atom.relation < Relation::equal) return atom;
    const Variable& x = variable(atom.variable);
    if (x.role == Role::integer) return atom;
    if (x.is_set_half()) {
      return atom.relation == Relation::equal ? Atom{x.twin(), Relation::not_equal, atom.value}
                                              : atom;
    }
    const bool is_equal = atom.relation == Relation::equal;
    if (atom.value != 0 && atom.value != 1) return Atom::constant(!is_equal);
    return (atom.value == 1) == is_equal ? Atom{x.id, Relation::at_least, 1}
                                         : Atom{x.id, Relation::at_most, 0};
  }
  bool holds(Atom atom) const {
    atom = canonical(atom);
    return variable(atom.variable).satisfies(atom.relation, atom.value);
  }
  /// The number of clauses on `x`, and of propagators that wait on it and are not entailed.
  std::size_t degree(const Variable& x) const {
    return scheduler_.awake_subscribers(x) + clause_degree(x);
  }
  std::size_t clause_degree(const Variable& x) const {
    return clauses_ == nullptr ? 0 : clauses_->occurrences(x.id);
  }
  const std::atomic<bool>& stop_flag() const { return *stop_; }
  bool should_stop() const { return stop_->load(std::memory_order_relaxed); }

  /// Counts the constant that is variable 0.
  std::uint32_t variable_count() const { return static_cast<std::uint32_t>(root_bounds_.size()); }
  std::size_t propagator_count() const { return propagators_.size(); }
  std::uint64_t propagation_count() const { return propagations_; }
  /// What their sizes add to the work of their runs and lazy reasons.
  std::uint64_t weight_of_runs() const { return weight_of_runs_; }

  /// Where a true atom in canonical form first held.
  Position position_of(Atom atom) const {
    if (atom.relation < Relation::equal) return log_.position_of_bound(atom);
    if (atom.relation == Relation::equal) return log_.latest(atom.variable, Relation::equal);
    return log_.position_of_removal(variable(atom.variable), atom.value);
  }
  /// Adds atoms that held before `position` and imply `needed`: the atom there or, for a bound, a
  /// weaker one that was new too. That inference must not be a decision.
  void explain(Position position, Atom needed, Reason& why) const {
    explain(log_[position], position, needed, why);
  }
  /// After a failure, adds atoms that are all true and cannot all be.
  void explain_conflict(Reason& why) const;

  // For the clause engine.
  Stack<Removal>& removals() { return removals_; }
  /// As `impose` for an open Boolean, but with no removal, as the engine knows of it.
  void fix_boolean(Variable& b, Atom atom, Cause cause) {
    assert(b.is_boolean() && !b.fixed() && atom == canonical(atom));
    if (explaining_) log_.append(atom, 1 - atom.value, cause);
    trail_.save_bounds(b);
    b.min = b.max = atom.value;
    b.subscribers.back() == b.subscribers.front() ? void(++changes_) : wake_on_boolean(b);
  }
  InferenceLog& log() { return log_; }

  // For search and analysis.
  const InferenceLog& log() const { return log_; }
  Scratch& scratch() const { return scratch_; }
  const Conflict& conflict() const { return conflict_; }
  /// The propagator that ended the last `propagate` in failure, if one did.
  std::optional<PropagatorId> culprit() const { return culprit_; }
  /// Whether a CaseAnalysis ended it, and so neither a propagator nor a clause.
  bool has_failed_by_cases() const { return has_failed_by_cases_; }
  /// Valid until the next call.
  std::span<const Subscriptions::Entry> subscriptions_of(PropagatorId id);

  // For the watches on creeping and stalling.

  std::vector<PropagatorId> awake_propagators() const;
  /// Whether it is an integer that, at the root, has too many values to refute one by one.
  bool is_wide(const Variable& x) const {
    return x.role == Role::integer &&
           root_bounds_[index_of(x.id)].size() > parameters_.whole("stall.widest_walked");
  }
  /// The constant 0 if the term is fixed or a float.
  Multiple multiple_in(const Inequalities::Term& term) const;
  bool can_split(PropagatorId id) const { return propagators_[index_of(id)]->can_split(); }
  void split(PropagatorId id, const Point& point, Inequalities& cases) const {
    propagators_[index_of(id)]->split(point, cases);
  }
  void ask(PropagatorId id, Inequalities& inequalities) const {
    propagators_[index_of(id)]->tell(inequalities);
  }

 private:
  /// Variables come in chunks so that views can point at them while more are made.
  static constexpr std::uint32_t chunk_size = 256;
  using Chunk = std::array<Variable, chunk_size>;

  void adopt(std::unique_ptr<AnyPropagator> propagator, Cost cost);
  void explain(const Inference& inference, Position position, Atom needed, Reason& why) const;
  Outcome run_queue() {
    return weighs_runs_ || explaining_ ? run_queue<true>() : run_queue<false>();
  }
  /// Plain search has a loop of its own, and so pays nothing for learning.
  template <bool MayLearn>
  Outcome run_queue();
  Outcome watch_for_stall();
  Outcome blame(PropagatorId id);
  void connect();
  std::span<const Subscriptions::Entry> merged_subscriptions_of(PropagatorId id,
                                                                std::vector<std::uint32_t>& slots);

  std::vector<std::unique_ptr<Chunk>> chunks_;
  std::vector<std::unique_ptr<AnyPropagator>> propagators_;
  Subscriptions subscriptions_;
  CreepWatch creep_watch_;
  StallWatch stall_watch_;
  ClauseEngine* clauses_ = nullptr;
  std::optional<PropagatorId> culprit_;
  std::uint64_t propagations_ = 0;
  bool weighs_runs_ = false;
  bool has_failed_by_cases_ = false;
  bool is_connected_ = false;
  bool is_infeasible_ = false;
  bool wants_explanations_ = false;
  const std::atomic<bool> never_{false};
  const std::atomic<bool>* stop_ = &never_;
};

}  // namespace facet
