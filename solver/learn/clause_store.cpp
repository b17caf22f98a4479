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
  if (atom_index(lit) == notes_.size()) {
    truths_.resize(truths_.size() + 2, Truth::open);
    watches_.resize(watches_.size() + 2);
    notes_.push_back({!positive_lit(atom_index(lit))});
    trail_.push_back(no_lit);
    agenda_.push_back(no_lit);
  }
  return lit;
}

Lit ClauseStore::look_up(const Fact& fact) {
  if (const Lit lit = atoms_.find_boolean(fact.atom); lit != no_lit) return lit;
  const std::size_t known = atoms_.live_count();
  const Lit lit = intern_open(fact.atom);
  if (atoms_.live_count() == known) return lit;
  notes_[atom_index(lit)] = {lit};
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
  ++learnt_count_;
  // At the root a single fact needs no clause. Above it, where search may be held while it lists
  // solutions, the fact is simply lost on backtracking.
  if (nogood.size() == 1) return store_.impose(!nogood[0].atom, unconditionally);
  lit_buffer_.clear();
  for (const Fact& fact : nogood) lit_buffer_.push_back(!intern(fact));
  const Cause cause = cause_of(store_clause(lit_buffer_, true, lbd), lit_buffer_[1]);
  if (!store_.impose(atoms_[lit_buffer_[0]], cause)) return false;
  // Only now, as it may forget the literals of the facts.
  if (learnt_count_ >= next_reduction_) reduce();
  return true;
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
  watches_[code_of(lits[0])].push({lits[1], reference});
  watches_[code_of(lits[1])].push({lits[0], reference});
}

bool ClauseStore::propagate() {
  const std::size_t assigned_before = trail_size_;
  bool consistent = true;
  for (std::size_t next = 0; consistent; ++next) {
    if (store_.removals().size() > 0) take_removals();
    if (next == agenda_size_) break;
    __builtin_prefetch(watches_[code_of(agenda_[next + 1])].begin());
    consistent = visit_watches(agenda_[next]);
  }
  agenda_size_ = 0;
  work_ += trail_size_ - assigned_before;
  return consistent;
}

void ClauseStore::take_removals() {
  Stack<Removal>& removals = store_.removals();
  std::size_t trail_size = trail_size_;
  std::size_t agenda_size = agenda_size_;
  for (const Removal& removal : removals.items())
    atoms_.for_each_consequence(removal, [&](Lit lit) { assign(lit, trail_size, agenda_size); });
  trail_size_ = trail_size;
  agenda_size_ = agenda_size;
  removals.truncate(0);
}

[[gnu::always_inline]] inline bool ClauseStore::visit_watches(Lit falsified) {
  WatchList& watches = watches_[code_of(falsified)];
  assert(truth(falsified) == Truth::no);
  work_ += watches.size();
  const Truth* const truths = truths_.data();
  Watch* kept = watches.begin();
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
    watches_[code_of(lits[1])].push(*--kept);
  }
  watches.truncate(consistent ? kept : std::copy(next, end, kept));
  return consistent;
}

/// A false literal is a conflict, which the domain finds and records like any other.
bool ClauseStore::imply(Lit lit, Reference reference, Lit falsified) {
  const Cause cause = cause_of(reference, falsified);
  const Atom atom = atoms_[lit];
  if (Variable& x = store_.variable(atom.variable); x.is_boolean() && !x.fixed()) {
    if (store_.explaining()) notes_[atom_index(lit)].position = store_.log().size();
    store_.fix_boolean(x, atom, cause);
  } else if (!store_.impose(atom, cause)) {
    failed_ = reference;
    return false;
  }
  assign(lit, trail_size_, agenda_size_);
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
  notes_[atom_index(lit)] = {lit};
  activity_.restore(atom_index(lit));
}

void ClauseStore::backtrack_to(std::uint32_t level) {
  assert(level < marks_.size());
  for (std::size_t i = trail_size_; i-- > marks_[level];) unassign(trail_[i]);
  trail_size_ = marks_[level];
  agenda_size_ = 0;
  marks_.resize(level);
  for (; !latecomers_.empty() && latecomers_.top().first > level; latecomers_.pop()) {
    unassign(latecomers_.top().second);
  }
}

}  // namespace facet
