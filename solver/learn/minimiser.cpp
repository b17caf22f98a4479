#include "solver/learn/minimiser.hpp"

#include <algorithm>
#include <functional>
#include <utility>

namespace facet {

// NOLINTNEXTLINE(misc-no-recursion): a parameter bounds it.
[[gnu::always_inline]] inline bool Minimiser::all_premises(Position position, Atom needed,
                                                           auto&& test) {
  ++work_;
  if (const Cause cause = store_.log()[position].cause; cause.kind == Cause::Kind::clause) {
    return clauses_.all_premises(cause, [&](const Need& premise) {
      ++work_;
      return test(premise);
    });
  }
  const std::size_t first = premises_.size();
  Reason why(store_.log(), premises_);
  store_.explain(position, needed, why);
  const std::size_t end = premises_.size();
  work_ += end - first;
  std::size_t i = first;
  for (; i < end; ++i) {
    const Atom atom = store_.canonical(premises_[i]);
    if (!test(Need{atom, store_.position_of(atom)})) break;
  }
  premises_.truncate(first);
  return i == end;
}

void Minimiser::minimise(std::vector<Need>& needs) {
  index(needs);
  // Reasons of long sums are dear.
  work_limit_ = work_ + store_.parameters().count("learn.minimise_premises") * needs.size();
  // Each step leans only on earlier positions, so no two facts can stand in for each other.
  for (std::size_t i = needs.size(); i-- > 1;) {
    const auto [atom, position, lit] = needs[i];
    is_dropped_[i] = follows(position, as_bound_of(store_.log()[position], atom), 0);
  }
  shrink_levels();
  if (!impliers_.empty()) {
    compact(needs);
    needs.insert(needs.end(), impliers_.begin(), impliers_.end());
    std::ranges::sort(needs, std::greater(), &Need::position);
    index(needs);
  }
  // What is left may be implied by a later fact on the same variable, which is then kept.
  for (std::size_t i = 1; i < needs.size(); ++i) {
    for (std::uint32_t other = first_need_[index_of(needs[i].atom.variable)];
         other != none && !is_dropped_[i]; other = next_need_[other]) {
      is_dropped_[i] =
          other < i && !is_dropped_[other] && implies(needs[other].atom, needs[i].atom);
    }
  }
  compact(needs);
}

void Minimiser::shrink_levels() {
  impliers_.clear();
  const std::vector<Need>& needs = *needs_;
  work_limit_ = work_ + store_.parameters().count("learn.minimise_premises") * needs.size();
  const auto level_of = [&](std::size_t i) { return store_.log()[needs[i].position].level; };
  // That a value is gone holds under many more assignments than the one that took it.
  const auto is_hole = [](const Need& need) { return need.atom.relation == Relation::not_equal; };
  for (std::size_t first = 1, end = 1; first < needs.size(); first = end) {
    block_.clear();
    for (; end < needs.size() && level_of(end) == level_of(first); ++end) {
      if (!is_dropped_[end]) block_.push_back(needs[end]);
    }
    if (block_.size() < 2 || std::ranges::any_of(block_, is_hole)) continue;
    if (const std::optional<Need> implier = implier_of_block()) {
      impliers_.push_back(*implier);
      std::fill(&is_dropped_[first], &is_dropped_[end - 1] + 1, true);
    }
  }
}

/// Their unique implication point, if the way there needs nothing new from earlier levels.
std::optional<Need> Minimiser::implier_of_block() {
  const InferenceLog& log = store_.log();
  const std::uint32_t level = log[block_[0].position].level;
  const auto by_position = [](const Need& a, const Need& b) { return a.position < b.position; };
  std::make_heap(block_.begin(), block_.end(), by_position);
  while (work_ <= work_limit_) {
    Need latest = block_.front();
    const Inference& inference = log[latest.position];
    for (; !block_.empty() && block_.front().position == latest.position; block_.pop_back()) {
      if (block_.front().atom != latest.atom) {
        if (inference.atom.relation == Relation::not_equal) return std::nullopt;
        latest = {inference.atom, latest.position};
      }
      std::pop_heap(block_.begin(), block_.end(), by_position);
    }
    if (block_.empty()) return latest;
    // The reasons of propagators cost more than the shorter clause saves.
    if (inference.cause.kind != Cause::Kind::clause) break;
    const bool stays_within = clauses_.all_premises(inference.cause, [&](const Need& premise) {
      ++work_;
      if (log[premise.position].level < level) return is_implied(premise, log.start_of(level), 0);
      block_.push_back(premise);
      std::push_heap(block_.begin(), block_.end(), by_position);
      return true;
    });
    if (!stays_within) break;
  }
  return std::nullopt;
}

void Minimiser::compact(std::vector<Need>& needs) {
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
  return all_premises(position, needed,
                      [&](const Need& premise) { return is_implied(premise, position, depth); });
}

[[gnu::always_inline]] inline bool Minimiser::is_implied(const Need& premise, Position user,
                                                         int depth) {
  const auto [atom, position, lit] = premise;
  if (position == at_root || verdicts_[position] == Verdict::implied) return true;
  if (need_at_[position] != none && (*needs_)[need_at_[position]].atom == atom) return true;
  if (is_subsumed(atom, user)) return true;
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
