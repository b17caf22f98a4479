#include "solver/search/engine/tree.hpp"

#include <algorithm>
#include <bit>
#include <cassert>
#include <limits>
#include <utility>

#include "solver/search/branch/guide.hpp"
#include "solver/search/engine/engine.hpp"
#include "solver/search/engine/tree_recorder.hpp"

namespace facet {

std::vector<Atom> Path::atoms_to(std::size_t count) const {
  std::vector<Atom> atoms;
  for (std::size_t next = 0; const Choice& choice : std::span(choices).first(count)) {
    while (next < choice.closed_before) atoms.push_back(closed[next++]);
    atoms.push_back(choice.atom);
  }
  return atoms;
}

Tree::Tree(Store& store, Strategy strategy, bool keeps_closed)
    : store_(store),
      state_{store, {}, Random(strategy.duty.seed)},
      strategy_(std::move(strategy)),
      keeps_closed_(keeps_closed || strategy_.duty.splits),
      restart_at_(strategy_.restarts.limit(0)) {
  state_.is_led_by_activity =
      strategy_.duty.is_free && store.clause_engine() != nullptr && !strategy_.enumerates;
  for (const auto& stage : strategy_.stages) stage->prepare(state_);
}

std::optional<Atom> Tree::choose() {
  while (stage_ < strategy_.stages.size()) {
    if (const std::optional<Atom> atom = strategy_.stages[stage_]->choose(state_)) return atom;
    store_.save(stage_);
    if (++stage_ == strategy_.first_default_stage) {
      default_level_ = store_.level();
      default_failures_ = statistics_.failures;
      default_solutions_ = 0;
    }
  }
  return std::nullopt;
}

std::optional<Atom> Tree::choose_by_relaxation(bool is_its_turn) {
  if (strategy_.guide == nullptr || !strategy_.duty.is_free || strategy_.enumerates)
    return std::nullopt;
  return is_its_turn || strategy_.guide->relaxation().is_leading() ? strategy_.guide->choose(state_)
                                                                   : std::nullopt;
}

std::uint64_t Tree::relaxation_work() const {
  return strategy_.guide == nullptr ? 0 : strategy_.guide->relaxation().work();
}

void Tree::tighten() {
  if (outcome_ != Outcome::fixpoint || is_relaxation_resting_)
    return strategy_.guide->relaxation().skip();
  outcome_ = strategy_.guide->tighten(engine_ == nullptr ? 0 : engine_->work() - relaxation_work());
}

void Tree::explore(bool consistent) {
  ++statistics_.nodes;
  outcome_ = consistent ? store_.propagate() : Outcome::failed;
  if (strategy_.guide != nullptr) tighten();
  if (recorder_ != nullptr) recorder_->visit(store_.level(), outcome_ == Outcome::failed);
  if (outcome_ == Outcome::failed) {
    ++statistics_.failures;
    if (store_.level() == 0) store_.require(false);
    if (consistent) state_.experience.record_failure(store_);
  } else if (store_.level() == 0 && strategy_.objective) {
    objective_bound_ = strategy_.objective->best();
  }
}

void Tree::branch_left(Atom atom) {
  assert(outcome_ == Outcome::fixpoint && path_.choices.size() == store_.level());
  const bool only_completes = !strategy_.objective && strategy_.shown.are_settled(store_);
  path_.choices.push_back({atom, only_completes, static_cast<std::uint32_t>(path_.closed.size())});
  statistics_.peak_depth = std::max<std::uint64_t>(statistics_.peak_depth, path_.choices.size());
  store_.push_level();
  if (recorder_ != nullptr) recorder_->decide(atom);
  const std::uint64_t changes_before = store_.change_count();
  explore(store_.decide(atom));
  state_.experience.record_decision(atom.variable, store_.change_count() - changes_before,
                                    outcome_ == Outcome::failed);
}

void Tree::assume_all(std::span<const Atom> atoms) {
  assert(outcome_ == Outcome::fixpoint && !store_.wants_explanations());
  path_.choices.push_back(
      {Atom::constant(true), false, static_cast<std::uint32_t>(path_.closed.size())});
  store_.push_level();
  explore(std::ranges::all_of(atoms, [this](Atom atom) { return store_.decide(atom); }));
}

void Tree::branch_right() {
  assert(!is_at_base());
  const Atom other = !path_.choices.back().atom;
  retreat(store_.level() - 1);
  if (keeps_closed_) close(other);
  if (recorder_ != nullptr) recorder_->infer(other);
  explore(store_.decide(improvement_) && store_.impose(other, Cause{Cause::Kind::explored}));
}

void Tree::retreat(std::uint32_t level) {
  if (level == store_.level()) return;
  path_.closed.resize(path_.choices[level].closed_before);
  path_.choices.resize(level);
  store_.backtrack_to(level);
}

void Tree::close(Atom atom) {
  // The root keeps its atoms by itself, but another worker must be told of them.
  if (!keeps_closed_ || (store_.level() == 0 && !strategy_.duty.splits)) return;
  // A run of closed values becomes one bound, so that the path does not grow with a wide domain.
  const Variable& x = store_.variable(atom.variable);
  if (atom.relation == Relation::not_equal && !x.is_set_half()) {
    if (atom.value == x.min) atom = {x.id, Relation::at_least, atom.value + 1};
    if (atom.value == x.max && atom.relation == Relation::not_equal)
      atom = {x.id, Relation::at_most, atom.value - 1};
  }
  std::vector<Atom>& closed = path_.closed;
  const std::size_t earlier = path_.choices.empty() ? 0 : path_.choices.back().closed_before;
  const bool tightens_last = closed.size() > earlier && closed.back().variable == atom.variable &&
                             closed.back().relation == atom.relation &&
                             atom.relation < Relation::equal;
  if (tightens_last) closed.pop_back();
  closed.push_back(atom);
}

void Tree::return_to_root() {
  base_ = 0;
  retreat(0);
  if (recorder_ != nullptr) recorder_->restart();
  explore(store_.decide(improvement_));
}

void Tree::replay(const Path& path) {
  std::size_t next_closed = 0;
  const auto close_up_to = [&](std::size_t end) {
    if (outcome_ != Outcome::fixpoint || next_closed == end) return;
    bool consistent = true;
    for (; consistent && next_closed < end; ++next_closed) {
      const Atom atom = path.closed[next_closed];
      if (store_.holds(atom)) continue;
      close(atom);
      consistent = store_.decide(atom);
    }
    explore(consistent);
  };
  for (const Path::Choice& choice : path.choices) {
    close_up_to(choice.closed_before);
    if (outcome_ != Outcome::fixpoint || store_.holds(!choice.atom)) return;
    // The relaxation may infer less this time. A listing would then branch on a hidden variable
    // before the shown ones are settled, and meet a solution on both sides.
    if (strategy_.enumerates && choice.only_completes) return;
    if (!store_.holds(choice.atom)) branch_left(choice.atom);
  }
  close_up_to(path.closed.size());
}

void Tree::take_in_new_constraints() {
  state_.experience.grow(store_);
  explore(true);
}

void Tree::demand_better_than(Value value) {
  improvement_ = strategy_.objective->better_than(value);
  const Incumbent last = state_.incumbent.value_or(Incumbent{value, 0});
  const Value gain = saturate(magnitude(Wide{value} - last.value));
  state_.incumbent = {value, std::max(last.largest_gain, gain)};
}

void Tree::leave_solution() {
  outcome_ = Outcome::failed;
  has_solution_ = has_left_solution_ = true;
  ++state_.solution_count;
  if (strategy_.objective) return demand_better_than(strategy_.objective->best());
  // A restart would find this solution again.
  restart_at_ = std::numeric_limits<std::uint64_t>::max();
  std::uint32_t level = store_.level();
  while (level > 0 && path_.choices[level - 1].only_completes) --level;
  retreat(level);
}

bool Tree::is_default_search_stuck() {
  const std::uint64_t short_run = store_.parameters().count("search.short_run");
  const std::uint64_t failures = statistics_.failures - default_failures_;
  // Among split domains, each of many small pieces would yield its own small gains.
  if (std::exchange(has_left_solution_, false)) {
    return state_.incumbent && state_.has_split && failures <= short_run * ++default_solutions_;
  }
  if (has_solution_ || state_.incumbent || !(strategy_.objective || state_.has_split)) return false;
  // An early choice may have left no solution. Half of the effort goes to short runs with the
  // weights gained so far, and half to runs that double, which keep search complete.
  return failures >= short_run * (std::has_single_bit(default_runs_) ? default_runs_ : 1);
}

bool Tree::return_to_default_level() {
  const std::uint32_t level = std::max(default_level_, base_);
  if (store_.level() <= level + 1) return false;
  default_failures_ = statistics_.failures;
  default_solutions_ = 0;
  ++default_runs_;
  ++statistics_.restarts;
  retreat(level);
  explore(store_.decide(improvement_));
  return true;
}

bool Tree::take_restart() {
  if (statistics_.failures < restart_at_) return false;
  // Without learning, constant restarts would make a proof cost the square of its size.
  const bool forgets =
      store_.clause_engine() == nullptr && strategy_.restarts.kind == RestartPolicy::Kind::constant;
  restart_at_ = statistics_.failures + std::max(strategy_.restarts.limit(++statistics_.restarts),
                                                forgets ? statistics_.failures / 1024 : 0);
  return true;
}

}  // namespace facet
