#include "solver/learn/clause_store.hpp"

#include <algorithm>
#include <cassert>
#include <new>

namespace facet {

ClauseStore::ClauseStore(Store& store)
    : store_(store),
      atoms_(store),
      next_reduction_(store.parameters().count("learn.first_reduction")),
      reduction_interval_(next_reduction_) {
  store.attach(*this);
}

Lit ClauseStore::intern_open(Atom atom) {
  const Lit lit = atoms_.intern(atom);
  if (atom_index(lit) == was_true_.size()) {
    truths_.resize(truths_.size() + 2, Truth::open);
    watches_.resize(watches_.size() + 2);
    was_true_.push_back(Truth::no);
  }
  return lit;
}

Lit ClauseStore::intern(Fact fact) {
  const std::size_t known = atoms_.live_count();
  const Lit lit = intern_open(fact.atom);
  if (atoms_.live_count() == known) return lit;
  was_true_[atom_index(lit)] = is_positive(lit) ? Truth::yes : Truth::no;
  if (fact.level <= store_.level()) {
    set_true(lit);
    latecomers_.emplace(fact.level, lit);
  }
  return lit;
}

void ClauseStore::add(std::span<const Atom> clause, bool is_learnt, std::uint32_t lbd) {
  if (std::any_of(clause.begin(), clause.end(), [&](Atom atom) { return store_.holds(atom); }))
    return;
  atom_buffer_.clear();
  for (const Atom atom : clause) {
    if (!store_.holds(!atom)) atom_buffer_.push_back(store_.canonical(atom));
  }
  if (atom_buffer_.size() < 2) {
    return store_.require(!atom_buffer_.empty() && store_.decide(atom_buffer_[0]));
  }
  std::vector<Lit>& lits = lit_buffer_;
  lits.clear();
  for (const Atom atom : atom_buffer_) lits.push_back(intern_open(atom));
  std::sort(lits.begin(), lits.end());
  lits.erase(std::unique(lits.begin(), lits.end()), lits.end());
  const auto are_opposite = [](Lit a, Lit b) { return a == !b; };
  if (std::adjacent_find(lits.begin(), lits.end(), are_opposite) != lits.end()) return;
  if (lits.size() == 1) return store_.require(store_.decide(atoms_[lits[0]]));

  store_clause(lits, is_learnt, lbd);
  if (is_learnt) return;
  occurrences_.resize(store_.variable_count());
  for (const Lit lit : lits) ++occurrences_[index_of(atoms_[lit].variable)];
}

bool ClauseStore::learn(std::span<const Fact> nogood, std::uint32_t lbd) {
  assert(!nogood.empty() && !store_.holds(nogood[0].atom));
  if (++learnt_count_ >= next_reduction_) reduce();
  // At the root a single fact needs no clause. Above it, where search may be held while it lists
  // solutions, the fact is simply lost on backtracking.
  if (nogood.size() == 1) return store_.impose(!nogood[0].atom, unconditionally);
  lit_buffer_.clear();
  for (const Fact& fact : nogood) lit_buffer_.push_back(!intern(fact));
  return imply(lit_buffer_[0], store_clause(lit_buffer_, true, lbd), lit_buffer_[1]);
}

ClauseStore::Reference ClauseStore::store_clause(std::span<const Lit> lits, bool is_learnt,
                                                 std::uint32_t lbd) {
  ClauseArena& arena = arenas_[is_learnt ? 1 : 0];
  if (arena.size() + lits.size() >= std::size_t{1} << 30) throw std::bad_alloc();
  const Reference reference{arena.add(lits, lbd, static_cast<std::uint32_t>(learnt_count_)),
                            is_learnt, lits.size() == 2};
  watch(reference);
  return reference;
}

void ClauseStore::watch(Reference reference) {
  const std::span<const Lit> lits = clause(reference).lits();
  assert(lits.size() >= 2 && atom_index(lits[0]) != atom_index(lits[1]));
  watches_[code_of(lits[0])].push_back({lits[1], reference});
  watches_[code_of(lits[1])].push_back({lits[0], reference});
}

bool ClauseStore::propagate() {
  for (take_removals(); propagated_ < trail_.size(); take_removals()) {
    const Lit falsified = !trail_[propagated_++];
    if (propagated_ < trail_.size())
      __builtin_prefetch(watches_[code_of(!trail_[propagated_])].data());
    if (!visit_watches(falsified)) return false;
  }
  return true;
}

inline void ClauseStore::take_removals() {
  Stack<Removal>& removals = store_.removals();
  for (const Removal& removal : removals.items()) {
    atoms_.for_each_consequence(removal, [&](Lit lit) {
      if (is_open(lit)) assign(lit);
    });
  }
  removals.truncate(0);
}

[[gnu::always_inline]] inline bool ClauseStore::visit_watches(Lit falsified) {
  std::vector<Watch>& watches = watches_[code_of(falsified)];
  assert(truth(falsified) == Truth::no);
  work_ += watches.size() + 1;
  const Truth* const truths = truths_.data();
  Watch* kept = watches.data();
  const Watch* next = kept;
  const Watch* const end = next + watches.size();
  bool consistent = true;
  while (consistent && next != end) {
    const Watch watch = *kept++ = *next++;
    if (truths[code_of(watch.blocker)] == Truth::yes) continue;
    if (watch.clause.is_binary) {
      consistent = imply(watch.blocker, watch.clause, falsified);
      continue;
    }

    const Clause long_clause = clause(watch.clause);
    const std::span<Lit> lits = long_clause.lits();
    assert(lits[0] == falsified || lits[1] == falsified);
    assert(long_clause.cursor() >= 2 && long_clause.cursor() <= lits.size());
    const Lit other{code_of(lits[0]) ^ code_of(lits[1]) ^ code_of(falsified)};
    kept[-1].blocker = other;
    if (truths[code_of(other)] == Truth::yes) continue;

    work_ += 2;
    Lit* const middle = lits.data() + long_clause.cursor();
    Lit* const last = lits.data() + lits.size();
    Lit* found = middle;
    while (found != last && truths[code_of(*found)] == Truth::no) ++found;
    if (found == last) {
      for (found = lits.data() + 2; found != middle && truths[code_of(*found)] == Truth::no;)
        ++found;
      if (found == middle) found = nullptr;
    }
    lits[0] = other;
    if (found == nullptr) {
      lits[1] = falsified;
      consistent = imply(other, watch.clause, falsified);
      continue;
    }
    long_clause.set_cursor(static_cast<std::uint32_t>(found - lits.data()));
    lits[1] = std::exchange(*found, falsified);
    watches_[code_of(lits[1])].push_back(*--kept);
  }
  kept = std::copy(next, end, kept);
  watches.resize(static_cast<std::size_t>(kept - watches.data()));
  return consistent;
}

/// A false literal is a conflict, which the domain finds and records like any other.
bool ClauseStore::imply(Lit lit, Reference reference, Lit falsified) {
  const Cause cause{Cause::Kind::clause, std::bit_cast<std::uint32_t>(reference),
                    code_of(falsified)};
  if (!store_.impose(atoms_[lit], cause)) {
    failed_ = reference;
    return false;
  }
  assign(lit);
  return true;
}

void ClauseStore::explain(Cause cause, Reason& why) {
  const Reference reference = reference_of(cause);
  if (reference.is_binary) return why.add(atoms_[!Lit{cause.second}]);
  for (const Lit lit : clause(reference).lits().subspan(1)) why.add(atoms_[!lit]);
}

void ClauseStore::mark_used(Cause cause) {
  if (cause.kind != Cause::Kind::clause || !reference_of(cause).is_learnt) return;
  clause(reference_of(cause)).set_last_use(static_cast<std::uint32_t>(learnt_count_));
}

std::span<const Atom> ClauseStore::failed_clause() {
  atom_buffer_.clear();
  if (failed_.offset < arenas_[failed_.is_learnt].size()) {
    for (const Lit lit : clause(failed_).lits()) atom_buffer_.push_back(atoms_[lit]);
  }
  return atom_buffer_;
}

inline void ClauseStore::unassign(Lit lit) {
  truths_[code_of(lit)] = truths_[code_of(!lit)] = Truth::open;
  was_true_[atom_index(lit)] = is_positive(lit) ? Truth::yes : Truth::no;
  activity_.restore(atom_index(lit));
}

void ClauseStore::backtrack_to(std::uint32_t level) {
  assert(level < marks_.size());
  trail_.unwind(marks_[level], [&](Lit lit) { unassign(lit); });
  propagated_ = trail_.size();
  marks_.resize(level);
  for (; !latecomers_.empty() && latecomers_.top().first > level; latecomers_.pop()) {
    unassign(latecomers_.top().second);
  }
}

}  // namespace facet
