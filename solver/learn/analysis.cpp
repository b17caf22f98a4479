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

std::span<const Fact> Analysis::analyse() {
  assert(store_.explaining() && pending_.empty());
  begin();
  Reason why(store_.log(), premises_);
  clauses_.mark_used(store_.conflict().cause);
  store_.explain_conflict(why);
  take_premises();

  // Weakened reasons can leave a level without a fact, so the level is whichever is latest.
  while (!pending_.empty()) {
    const Position position = pending_.pop();
    const bool is_alone = pending_.empty() || level_at(pending_.latest()) < level_at(position);
    if (marks_[position] == Mark::needed_whole || (needs_.empty() && !is_alone)) {
      trace(position);
    } else {
      needs_.push_back({needed_[position], position});
    }
    marks_[position] = Mark::none;
  }
  minimiser_.minimise(needs_);

  nogood_.clear();
  lbd_ = 0;
  for (const Need& kept : needs_) {
    const std::uint32_t level = level_at(kept.position);
    if (nogood_.empty() || nogood_.back().level != level) ++lbd_;
    nogood_.push_back({kept.atom, level});
  }
  assert(nogood_.size() < 2 || nogood_[0].level > nogood_[1].level);
  assert(std::ranges::is_sorted(nogood_, std::greater(), &Fact::level));
  return nogood_;
}

std::vector<std::uint32_t> Analysis::levels_behind(Atom atom) {
  begin();
  need(store_.canonical(atom));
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
  traced_.push_back({needed_[position], inference.level});
  clauses_.mark_used(inference.cause);
  Reason why(store_.log(), premises_);
  store_.explain(position, as_bound_of(inference, needed_[position]), why);
  take_premises();
  // A reason holds only what was known before its inference.
  assert(pending_.empty() || pending_.latest() < position);
}

void Analysis::take_premises() {
  work_ += premises_.size() + 1;
  for (const Atom atom : premises_.items()) need(store_.canonical(atom));
  premises_.truncate(0);
}

inline void Analysis::need(Atom atom) {
  assert(store_.holds(atom));
  const Position position = store_.position_of(atom);
  if (position == at_root) return;
  Atom& needed = needed_[position];
  if (marks_[position] == Mark::none) {
    marks_[position] = Mark::needed;
    needed = atom;
    pending_.push(position);
  } else if (needed != atom) {
    const Inference& inference = store_.log()[position];
    if (inference.atom.relation == Relation::not_equal) {
      marks_[position] = Mark::needed_whole;
      return;
    }
    needed = as_bound_of(inference, needed);
    atom = as_bound_of(inference, atom);
    if (implies(atom, needed)) needed = atom;
  }
}

}  // namespace facet
