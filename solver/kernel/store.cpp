#include "solver/kernel/store.hpp"

#include <cassert>

namespace facet {
namespace {

/// The narrowest event that covers both.
Event joined(Event a, Event b) {
  if (a == b) return a;
  if (a == Event::tagged || b == Event::tagged) return Event::tagged;
  return a == Event::domain || b == Event::domain ? Event::domain : Event::bounds;
}

}  // namespace

Store::Store(const Parameters& parameters)
    : Context(parameters), creep_watch_(parameters), stall_watch_(parameters) {
  new_variable(Range{0, 0});
}

Variable& Store::new_variable(Range bounds) {
  assert(level() == 0);
  require(!bounds.empty());
  if (bounds.empty()) bounds = {0, 0};
  const VariableId id{variable_count()};
  if (index_of(id) % chunk_size == 0) chunks_.push_back(std::make_unique<Chunk>());
  root_bounds_.push_back(bounds);
  Variable& x = variable(id);
  x.min = bounds.min;
  x.max = bounds.max;
  x.id = id;
  x.role = bounds == Range{0, 1} ? Role::boolean : Role::integer;
  is_connected_ = false;
  return x;
}

Variable& Store::new_variable(std::span<const Range> domain) {
  if (domain.empty()) return new_variable(Range{1, 0});
  Variable& x = new_variable(Range{domain.front().min, domain.back().max});
  for (std::size_t i = 1; i < domain.size(); ++i) {
    make_hole(x, {domain[i - 1].max + 1, domain[i].min - 1});
  }
  return x;
}

Variable& Store::new_set_halves(std::span<const Range> universe) {
  const Range frame =
      universe.empty() ? Range{1, 0} : Range{universe.front().min, universe.back().max};
  const auto new_half = [&](Role role) -> Variable& {
    Variable& half = new_variable(Range{frame.min - 1, frame.max + 1});
    half.role = role;
    half.holes = &holes_.emplace_back(half.bounds());
    return half;
  };
  Variable& possible = new_half(Role::possible);
  new_half(Role::excludable);
  for (Complement gaps(Cache(universe), frame); !gaps.done(); gaps.next()) {
    make_hole(possible, current(gaps));
  }
  return possible;
}

void Store::adopt(std::unique_ptr<AnyPropagator> propagator, Cost cost) {
  assert(level() == 0);
  if (is_infeasible_) return;
  running_ = PropagatorId{static_cast<std::uint32_t>(propagators_.size())};
  const Status status = propagator->propagate(*this);
  require(status != Status::failed);
  if (status == Status::failed || status == Status::entailed) return;
  propagators_.push_back(std::move(propagator));
  scheduler_.add(cost);
  is_connected_ = false;
}

Outcome Store::propagate() {
  culprit_.reset();
  has_failed_by_cases_ = false;
  if (level() > 0) return run_queue();
  if (is_infeasible_) return Outcome::failed;
  const bool is_first_run = !is_connected_;
  if (is_first_run) connect();
  const Outcome outcome = run_queue();
  require(outcome != Outcome::failed);
  // The first fixpoint often fixes and entails much, and search need not step over any of that.
  if (is_first_run && outcome == Outcome::fixpoint) connect();
  return outcome;
}

Outcome Store::watch_for_stall() {
  const std::uint64_t changes_before = changes_;
  has_failed_by_cases_ = !stall_watch_.observe(*this);
  if (has_failed_by_cases_) return Outcome::failed;
  return changes_ == changes_before ? Outcome::fixpoint : run_queue();
}

std::vector<PropagatorId> Store::awake_propagators() const {
  std::vector<PropagatorId> awake;
  for (std::uint32_t i = 0; i < propagators_.size(); ++i) {
    if (!scheduler_.is_asleep(PropagatorId{i})) awake.push_back(PropagatorId{i});
  }
  return awake;
}

Multiple Store::multiple_in(const Inequalities::Term& term) const {
  Variable& x = variable(term.at_min.variable);
  if (term.min == term.max || x.role == Role::floating) return {&variable(VariableId{}), 0};
  const Wide width = term.max - term.min;
  const Wide size = width == x.max - x.min ? 1 : width / (x.max - x.min);
  return {&x, term.at_min.relation == Relation::at_least ? size : -size};
}

inline Outcome Store::blame(PropagatorId id) {
  scheduler_.release(id);
  culprit_ = id;
  return Outcome::failed;
}

template <bool MayLearn>
Outcome Store::run_queue() {
  const Position first_new = log_.size();
  const std::uint64_t first_count = propagations_;
  std::uint64_t watch_due = creep_watch_.first_due(first_count);
  while (!should_stop()) {
    if (MayLearn && removals_.size() > 0 && !clauses_->propagate()) return Outcome::failed;
    const std::optional<PropagatorId> next = scheduler_.pop();
    if (!next) return changes_ < stall_watch_.due() ? Outcome::fixpoint : watch_for_stall();
    const PropagatorId id = *next;
    if (propagations_ >= watch_due) [[unlikely]] {
      const auto [verdict, due] = creep_watch_.observe(*this, id, first_count, first_new);
      watch_due = due;
      if (verdict == CreepWatch::Verdict::failed) return blame(id);
      // The log pauses until this level is undone.
      if (verdict == CreepWatch::Verdict::stop_logging) explaining_ = false;
    }
    running_ = id;
    if (MayLearn) weight_of_runs_ += scheduler_.weight(id);
    ++propagations_;
    const std::uint64_t changes_before = changes_;
    const Status status = propagators_[index_of(id)]->propagate(*this);
    if (status == Status::entailed) {
      scheduler_.put_to_sleep(id);
    } else if (status == Status::failed) {
      return blame(id);
    } else if ((status == Status::unfinished || scheduler_.shares_variable(id)) &&
               changes_ != changes_before) {
      scheduler_.enqueue(id);
    } else {
      scheduler_.release(id);
    }
  }
  return Outcome::stopped;
}

void Store::push_level() {
  if (level() == 0) {
    explaining_ = wants_explanations_;
    if (explaining_) log_.prepare(variable_count());
  }
  trail_.push_level();
  scheduler_.push_level();
  if (explaining_) log_.push_level();
  if (clauses_ != nullptr) clauses_->push_level();
}

void Store::backtrack_to(std::uint32_t level) {
  trail_.backtrack_to(level);
  scheduler_.backtrack_to(level);
  if (level < log_[log_.size() - 1].level) explaining_ = true;
  if (explaining_) log_.backtrack_to(level);
  if (clauses_ != nullptr) {
    removals_.truncate(0);
    clauses_->backtrack_to(level);
  }
  // What holds at the root needs no reason.
  if (level == 0) explaining_ = false;
}

void Store::set_explaining(bool wanted) {
  wants_explanations_ = wanted;
  if (wanted || (!explaining_ && log_.size() == 1)) return;
  log_.backtrack_to(0);
  explaining_ = false;
}

void Store::explain(const Inference& inference, Position position, Atom needed, Reason& why) const {
  const Cause cause = inference.cause;
  if (cause.kind == Cause::Kind::clause) return clauses_->explain(cause, why);
  if (cause.kind != Cause::Kind::lazy) return log_.explain(inference, needed, why);
  weight_of_runs_ += 4 * scheduler_.weight(PropagatorId{cause.first});
  propagators_[cause.first]->explain(why, Past(*this, log_, position, needed), cause.second);
}

void Store::explain_conflict(Reason& why) const {
  explain({conflict_.atom, 0, at_root, level(), conflict_.cause}, log_.size(), conflict_.atom, why);
  why.add(!conflict_.atom);
}

Scratch& Past::scratch() const { return store_.scratch(); }

bool Past::held(Atom atom) const {
  atom = store_.canonical(atom);
  return store_.holds(atom) && store_.position_of(atom) < position_;
}

std::span<const Subscriptions::Entry> Store::subscriptions_of(PropagatorId id) {
  subscriptions_.entries().clear();
  propagators_[index_of(id)]->subscribe(subscriptions_);
  return subscriptions_.entries();
}

/// One entry for each unfixed variable. `slots` maps a variable to its entry, and may be stale.
std::span<const Subscriptions::Entry> Store::merged_subscriptions_of(
    PropagatorId id, std::vector<std::uint32_t>& slots) {
  if (scheduler_.is_asleep(id)) return {};
  std::vector<Subscriptions::Entry>& entries = subscriptions_.entries();
  std::uint32_t kept = 0;
  for (const Subscriptions::Entry entry : subscriptions_of(id)) {
    if (entry.variable->fixed()) continue;
    std::uint32_t& slot = slots[index_of(entry.variable->id)];
    if (slot < kept && entries[slot].variable == entry.variable) {
      entries[slot].event = joined(entries[slot].event, entry.event);
      entries[slot].tags |= entry.tags;
      if (!entry.is_repeat) scheduler_.mark_sharing(id);
    } else {
      slot = kept++;
      entries[slot] = entry;
    }
  }
  scheduler_.set_size(id, kept);
  return {entries.data(), kept};
}

/// Lays all subscribers out in one array, by variable and then event, with a counting sort.
void Store::connect() {
  const auto for_each_variable = [&](auto&& visit) {
    for (std::uint32_t i = 0; i < variable_count(); ++i) visit(variable(VariableId{i}));
  };
  std::vector<std::uint32_t> slots(variable_count());
  // Backward, as each run is filled from its end.
  const auto for_each_subscription = [&](auto&& visit) {
    for (auto i = static_cast<std::uint32_t>(propagators_.size()); i-- > 0;) {
      for (const auto& entry : merged_subscriptions_of(PropagatorId{i}, slots)) {
        visit(PropagatorId{i}, entry,
              entry.variable->subscribers[static_cast<std::size_t>(entry.event)]);
      }
    }
  };

  for_each_variable([&](Variable& x) {
    x.subscribers = {};
    root_bounds_[index_of(x.id)] = x.bounds();
  });
  bool has_tags = false;
  for_each_subscription([&](PropagatorId /*id*/, const auto& entry, std::uint32_t& count) {
    has_tags |= entry.event == Event::tagged;
    ++count;
  });
  std::uint32_t total = 0;
  for_each_variable([&](Variable& x) {
    for (std::uint32_t& count : x.subscribers) count = total += count;
  });
  std::vector<PropagatorId> subscribers(total);
  std::vector<Tags> tags(has_tags ? total : 0);
  for_each_subscription([&](PropagatorId id, const auto& entry, std::uint32_t& end) {
    subscribers[--end] = id;
    if (has_tags) tags[end] = entry.tags;
  });
  scheduler_.start(std::move(subscribers), std::move(tags));
  is_connected_ = true;
}

}  // namespace facet
