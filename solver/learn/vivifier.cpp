#include "solver/learn/vivifier.hpp"

#include <algorithm>
#include <utility>

namespace facet {

void Vivifier::run(const std::function<bool()>& may_go_on) {
  const std::vector<Lit> phases = clauses_.phases();
  std::vector<ClauseStore::Copy> shortened;
  for (ClauseStore::Copy& clause : candidates()) {
    if (!may_go_on() || store_.should_stop()) break;
    clauses_.mark_vivified(clause);
    Lits essence = essence_of(clause.lits);
    if (essence.size() >= clause.lits.size()) continue;
    clause.lits = std::move(essence);
    shortened.push_back(std::move(clause));
  }
  retreat(0);
  clauses_.set_phases(phases);
  for (const ClauseStore::Copy& clause : shortened) clauses_.replace(clause);
}

/// Frequent literals go first, so that one clause can keep the decisions of the last.
std::vector<ClauseStore::Copy> Vivifier::candidates() {
  std::vector<ClauseStore::Copy> all = clauses_.unvivified();
  std::vector<std::int32_t> counts(2 * std::size_t{clauses_.atoms().size()});
  for (const ClauseStore::Copy& clause : all) {
    for (const Lit lit : clause.lits) ++counts[code_of(lit)];
  }
  const auto rank = [&](Lit lit) { return std::pair(-counts[code_of(lit)], lit); };
  for (ClauseStore::Copy& clause : all) std::ranges::sort(clause.lits, {}, rank);
  std::ranges::sort(all, [&](const auto& a, const auto& b) {
    return std::ranges::lexicographical_compare(a.lits, b.lits, {}, rank, rank);
  });
  return all;
}

Vivifier::Lits Vivifier::essence_of(const Lits& clause) {
  retreat(std::ranges::mismatch(denied_, clause).in1 - denied_.begin());
  for (const Lit lit : clause) {
    const Atom atom = clauses_.atoms()[lit];
    if (store_.holds(!atom)) continue;
    if (store_.holds(atom)) {
      if (store_.level() == 0) return clause;
      Lits essence = denied_at(analysis_.levels_behind(atom));
      essence.push_back(lit);
      return essence;
    }
    store_.push_level();
    denied_.push_back(lit);
    const Outcome outcome = store_.decide(!atom) ? store_.propagate() : Outcome::failed;
    if (outcome == Outcome::fixpoint && store_.explaining()) continue;
    const bool is_explained = outcome == Outcome::failed && store_.explaining();
    Lits essence = is_explained ? denied_at(analysis_.levels_behind_conflict()) : clause;
    retreat(denied_.size() - 1);
    return essence;
  }
  return denied_;
}

Vivifier::Lits Vivifier::denied_at(const std::vector<std::uint32_t>& levels) const {
  Lits lits;
  for (const std::uint32_t level : levels) lits.push_back(denied_[level - 1]);
  return lits;
}

void Vivifier::retreat(std::size_t level) {
  if (level < denied_.size()) store_.backtrack_to(static_cast<std::uint32_t>(level));
  denied_.resize(level);
}

}  // namespace facet
