#include "solver/learn/analysis.hpp"

#include <algorithm>
#include <cassert>
#include <functional>

namespace facet {

void Analysis::begin() {
  if (marks_.size() < store_.log().size()) {
    marks_.resize(2 * std::size_t{store_.log().size()}, Mark::none);
    needed_.resize(marks_.size());
    pending_.reserve(marks_.size());
  }
  needs_.clear();
  traced_.clear();
}

void Analysis::take_conflict() {
  assert(store_.explaining() && pending_.empty());
  begin();
  Reason why(store_.log(), premises_);
  clauses_.mark_used(store_.conflict().cause);
  store_.explain_conflict(why);
  take_premises();
}

std::span<const Fact> Analysis::analyse() {
  take_conflict();
  // Weakened reasons can leave a level without a fact, so the level is whichever is latest.
  while (!pending_.empty()) {
    const Position position = pending_.pop();
    const bool is_alone = pending_.empty() || level_at(pending_.latest()) < level_at(position);
    if (marks_[position] == Mark::needed_whole || (needs_.empty() && !is_alone)) {
      trace(position);
    } else {
      needs_.push_back(needed_[position]);
    }
    marks_[position] = Mark::none;
  }
  minimiser_.minimise(needs_);

  nogood_.clear();
  lbd_ = 0;
  for (const Need& kept : needs_) {
    const std::uint32_t level = level_at(kept.position);
    if (nogood_.empty() || nogood_.back().level != level) ++lbd_;
    nogood_.push_back({kept.atom, level, kept.lit});
  }
  assert(nogood_.size() < 2 || nogood_[0].level > nogood_[1].level);
  assert(std::ranges::is_sorted(nogood_, std::greater(), &Fact::level));
  return nogood_;
}

std::vector<std::uint32_t> Analysis::levels_behind(Atom atom) {
  begin();
  need(store_.canonical(atom));
  return trace_to_decisions();
}

std::vector<std::uint32_t> Analysis::levels_behind_conflict() {
  take_conflict();
  return trace_to_decisions();
}

std::vector<std::uint32_t> Analysis::trace_to_decisions() {
  std::vector<std::uint32_t> levels;
  while (!pending_.empty()) {
    const Position position = pending_.pop();
    if (store_.log()[position].cause.kind == Cause::Kind::decision) {
      levels.push_back(level_at(position));
    } else {
      trace(position);
    }
    marks_[position] = Mark::none;
  }
  return levels;
}

void Analysis::trace(Position position) {
  const Inference& inference = store_.log()[position];
  assert(inference.cause.kind != Cause::Kind::decision);
  const Need& needed = needed_[position];
  traced_.push_back({needed.atom, inference.level, needed.lit});
  if (inference.cause.kind == Cause::Kind::clause) {
    ++work_;
    clauses_.mark_used(inference.cause);
    clauses_.all_premises(inference.cause, [&](const Need& premise) {
      ++work_;
      need(premise);
      return true;
    });
  } else {
    Reason why(store_.log(), premises_);
    store_.explain(position, as_bound_of(inference, needed.atom), why);
    take_premises();
  }
  // A reason holds only what was known before its inference.
  assert(pending_.empty() || pending_.latest() < position);
}

void Analysis::take_premises() {
  work_ += premises_.size() + 1;
  for (const Atom atom : premises_.items()) need(store_.canonical(atom));
  premises_.truncate(0);
}

inline void Analysis::need(Atom atom) { need({atom, store_.position_of(atom)}); }

[[gnu::always_inline]] inline void Analysis::need(const Need& premise) {
  assert(store_.holds(premise.atom) && premise.position == store_.position_of(premise.atom));
  const Position position = premise.position;
  if (position == at_root) return;
  if (marks_[position] == Mark::none) {
    marks_[position] = Mark::needed;
    needed_[position] = premise;
    pending_.push(position);
  } else if (needed_[position].atom != premise.atom) {
    need_also(premise.atom, position);
  }
}

void Analysis::need_also(Atom atom, Position position) {
  const Inference& inference = store_.log()[position];
  if (inference.atom.relation == Relation::not_equal) {
    marks_[position] = Mark::needed_whole;
    return;
  }
  const Atom known = as_bound_of(inference, needed_[position].atom);
  atom = as_bound_of(inference, atom);
  needed_[position] = {implies(atom, known) ? atom : known, position};
}

}  // namespace facet
