#include "solver/learn/minimiser.hpp"

#include <utility>

namespace facet {

void Minimiser::minimise(std::vector<Need>& needs) {
  index(needs);
  // Reasons of long sums are dear.
  work_limit_ = work_ + store_.parameters().count("learn.minimise_premises") * needs.size();
  // Each step leans only on earlier positions, so no two facts can stand in for each other.
  for (std::size_t i = needs.size(); i-- > 1;) {
    const auto [atom, position] = needs[i];
    is_dropped_[i] = follows(position, as_bound_of(store_.log()[position], atom), 0);
  }
  // What is left may be implied by a later fact on the same variable, which is then kept.
  for (std::size_t i = 1; i < needs.size(); ++i) {
    for (std::uint32_t other = first_need_[index_of(needs[i].atom.variable)];
         other != none && !is_dropped_[i]; other = next_need_[other]) {
      is_dropped_[i] =
          other < i && !is_dropped_[other] && implies(needs[other].atom, needs[i].atom);
    }
  }

  std::size_t kept = 0;
  for (std::size_t i = 0; i < needs.size(); ++i) {
    first_need_[index_of(needs[i].atom.variable)] = none;
    earliest_at_level_[store_.log()[needs[i].position].level] = none;
    need_at_[needs[i].position] = none;
    if (!is_dropped_[i]) needs[kept++] = needs[i];
  }
  needs.resize(kept);
  for (const Position position : judged_) verdicts_[position] = Verdict::unknown;
  judged_.clear();
}

void Minimiser::index(const std::vector<Need>& needs) {
  needs_ = &needs;
  first_need_.resize(store_.variable_count(), none);
  if (earliest_at_level_.size() <= store_.level())
    earliest_at_level_.resize(store_.level() + 1, none);
  if (verdicts_.size() < store_.log().size()) {
    verdicts_.resize(store_.log().size());
    need_at_.resize(verdicts_.size(), none);
  }
  next_need_.resize(needs.size());
  is_dropped_.assign(needs.size(), false);
  for (std::uint32_t i = 0; i < needs.size(); ++i) {
    if (needs[i].atom.relation != Relation::not_equal) {
      next_need_[i] = std::exchange(first_need_[index_of(needs[i].atom.variable)], i);
    }
    need_at_[needs[i].position] = i;
    earliest_at_level_[store_.log()[needs[i].position].level] = needs[i].position;
  }
}

bool Minimiser::is_subsumed(Atom atom, Position before) const {
  for (std::uint32_t i = first_need_[index_of(atom.variable)];
       i != none && (*needs_)[i].position < before; i = next_need_[i]) {
    if (implies((*needs_)[i].atom, atom)) return true;
  }
  return false;
}

// NOLINTBEGIN(misc-no-recursion): a parameter bounds it.
bool Minimiser::follows(Position position, Atom needed, int depth) {
  const Inference& inference = store_.log()[position];
  // An inference nearly always rests on something earlier in its own level.
  if (position <= earliest_at_level_[inference.level] ||
      depth > store_.parameters().whole("learn.minimise_depth") || work_ > work_limit_ ||
      inference.cause.kind == Cause::Kind::decision) {
    return false;
  }
  const std::size_t first = premises_.size();
  Reason why(store_.log(), premises_);
  store_.explain(position, needed, why);
  const std::size_t end = premises_.size();
  work_ += end - first + 1;
  std::size_t i = first;
  while (i < end && is_implied(store_.canonical(premises_[i]), position, depth)) ++i;
  premises_.truncate(first);
  return i == end;
}

bool Minimiser::is_implied(Atom atom, Position user, int depth) {
  if (is_subsumed(atom, user)) return true;
  const Position position = store_.position_of(atom);
  if (position == at_root) return true;
  if (need_at_[position] != none && (*needs_)[need_at_[position]].atom == atom) return true;
  if (verdicts_[position] == Verdict::unknown) {
    // The whole inference is judged, so that the verdict serves whatever is needed of it.
    const bool is_implied = follows(position, store_.log()[position].atom, depth + 1);
    verdicts_[position] = is_implied ? Verdict::implied : Verdict::independent;
    judged_.push_back(position);
  }
  return verdicts_[position] == Verdict::implied;
}
// NOLINTEND(misc-no-recursion)

}  // namespace facet
