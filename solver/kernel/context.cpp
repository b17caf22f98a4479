#include "solver/kernel/context.hpp"

#include <cassert>

namespace facet {

[[gnu::always_inline]] inline void Context::wake(const Variable& x, bool min_changed,
                                                 bool max_changed) {
  ++changes_;
  if (x.subscriber_count(Event::tagged) > 0) scheduler_.wake_tagged(x);
  const Event last = max_changed ? Event::max : Event::domain;
  if (min_changed) return scheduler_.wake(x, x.fixed() ? Event::fixed : Event::min, last);
  if (!max_changed) return scheduler_.wake(x, Event::domain, Event::domain);
  if (x.fixed()) scheduler_.wake(x, Event::fixed, Event::fixed);
  scheduler_.wake(x, Event::bounds, last);
}

void Context::wake_on_boolean(const Variable& b) { wake(b, b.min == 1, b.min == 0); }

void Context::notify(const Variable& x) { wake(x, false, false); }

[[gnu::noinline]] void Context::report_bounds(const Variable& x, Range old) {
  if (x.min != old.min) removals_.push({&x, {old.min, x.min - 1}});
  if (x.max != old.max) removals_.push({&x, {x.max + 1, old.max}});
}

bool Context::set_min(Variable& x, Value bound) {
  assert(x.min < bound && bound <= x.max);
  trail_.save_bounds(x);
  const Value min = x.holes == nullptr ? bound : x.holes->next_present(bound);
  if (x.is_watched) removals_.push({&x, {x.min, min - 1}});
  x.min = min;
  wake(x, true, false);
  return true;
}

bool Context::set_max(Variable& x, Value bound) {
  assert(x.min <= bound && bound < x.max);
  trail_.save_bounds(x);
  const Value max = x.holes == nullptr ? bound : x.holes->previous_present(bound);
  if (x.is_watched) removals_.push({&x, {max + 1, x.max}});
  x.max = max;
  wake(x, false, true);
  return true;
}

bool Context::set_value(Variable& x, Value value) {
  assert(x.contains(value) && !x.fixed());
  trail_.save_bounds(x);
  const Range old = x.bounds();
  x.min = x.max = value;
  if (x.is_watched) report_bounds(x, old);
  wake(x, old.min != value, old.max != value);
  return true;
}

void Context::make_hole(Variable& x, Range gap) {
  assert(x.min < gap.min && gap.max < x.max);
  if (x.holes == nullptr) [[unlikely]] {
    x.holes = &holes_.emplace_back(root_bounds_[index_of(x.id)]);
  }
  trail_.save_gap(*x.holes, gap);
  x.holes->erase(gap);
  if (!x.is_watched) return;
  Removal& removal = removals_.extend();
  removal.variable = &x;
  removal.values.min = gap.min;
  removal.values.max = gap.max;
}

[[gnu::noinline]] bool Context::erase(Variable& x, Range gap) {
  if (gap.min == x.min) return gap.max < x.max && set_min(x, gap.max + 1);
  if (gap.max == x.max) return set_max(x, gap.min - 1);
  make_hole(x, gap);
  wake(x, false, false);
  return true;
}

[[gnu::noinline]] bool Context::erase(Variable& x, std::span<const Range> gaps) {
  Range kept = x.bounds();
  for (; !gaps.empty() && gaps.front().min == kept.min; gaps = gaps.subspan(1)) {
    const Value next = gaps.front().max + 1;
    if (next > kept.max) return false;
    kept.min = x.holes == nullptr ? next : x.holes->next_present(next);
  }
  for (; !gaps.empty() && gaps.back().max == kept.max; gaps = gaps.first(gaps.size() - 1)) {
    const Value next = gaps.back().min - 1;
    kept.max = x.holes == nullptr ? next : x.holes->previous_present(next);
  }
  for (const Range gap : gaps) make_hole(x, gap);
  const Range old = x.bounds();
  if (kept != old) {
    trail_.save_bounds(x);
    x.min = kept.min;
    x.max = kept.max;
    if (x.is_watched) report_bounds(x, old);
  }
  wake(x, old.min != kept.min, old.max != kept.max);
  return true;
}

bool Context::log_min(Variable& x, Value bound, Cause cause) {
  if (bound > x.max) return log_conflict({x.id, Relation::at_least, x.max + 1}, cause);
  log_.append({x.id, Relation::at_least, bound}, x.min, cause);
  set_min(x, bound);
  if (!x.is_boolean()) log_consequences(x, {bound, x.max});
  return true;
}

bool Context::log_max(Variable& x, Value bound, Cause cause) {
  if (bound < x.min) return log_conflict({x.id, Relation::at_most, x.min - 1}, cause);
  log_.append({x.id, Relation::at_most, bound}, x.max, cause);
  set_max(x, bound);
  if (!x.is_boolean()) log_consequences(x, {x.min, bound});
  return true;
}

[[gnu::noinline]] bool Context::log_assignment(Variable& x, Value value, Cause cause) {
  if (x.is_boolean()) return value > 0 ? log_min(x, value, cause) : log_max(x, value, cause);
  if (!x.contains(value)) return log_conflict({x.id, Relation::equal, value}, cause);
  const Cause assignment{Cause::Kind::assignment};
  log_.append({x.id, Relation::equal, value}, value, cause);
  if (value > x.min) log_.append({x.id, Relation::at_least, value}, x.min, assignment);
  if (value < x.max) log_.append({x.id, Relation::at_most, value}, x.max, assignment);
  return set_value(x, value);
}

[[gnu::noinline]] bool Context::log_removal(Variable& x, Range gap, Cause cause) {
  if (x.is_boolean()) return log_assignment(x, 1 - gap.min, cause);
  if (x.fixed()) return log_conflict({x.id, Relation::not_equal, gap.min}, cause);
  log_.append({x.id, Relation::not_equal, gap.min}, gap.max, cause);
  const Range old = x.bounds();
  erase(x, gap);
  if (x.bounds() == old) x.holes->note(gap, log_.size() - 1);
  log_consequences(x, old);
  return true;
}

[[gnu::noinline]] void Context::log_consequences(const Variable& x, Range logged_bounds) {
  const Cause holes{Cause::Kind::holes};
  if (x.min > logged_bounds.min) {
    log_.append({x.id, Relation::at_least, x.min}, logged_bounds.min, holes);
  }
  if (x.max < logged_bounds.max) {
    log_.append({x.id, Relation::at_most, x.max}, logged_bounds.max, holes);
  }
  if (x.fixed()) log_.append({x.id, Relation::equal, x.min}, x.min, {Cause::Kind::both_bounds});
}

bool Context::log_conflict(Atom atom, Cause cause) {
  conflict_ = {atom, cause};
  return false;
}

}  // namespace facet
