// Which learnt clauses and atoms a ClauseStore keeps.

#include <algorithm>
#include <tuple>

#include "solver/learn/clause_store.hpp"

namespace facet {
namespace {

/// Marks a clause that a shorter one has replaced.
constexpr std::uint32_t replaced_lbd = 1 << 30;

}  // namespace

bool ClauseStore::holds_for_good(Lit lit) {
  return is_true(lit) &&
         (store_.level() == 0 || (store_.explaining() && position_of(lit) == at_root));
}

void ClauseStore::unwatch_learnt() {
  std::vector<bool> is_done(watches_.size());
  learnt().for_each([&](std::uint32_t /*offset*/, Clause learnt_clause) {
    for (const Lit lit : learnt_clause.lits().first(2)) {
      if (is_done[code_of(lit)]) continue;
      is_done[code_of(lit)] = true;
      watches_[code_of(lit)].erase_if([](const Watch& watch) { return watch.clause.is_learnt; });
    }
  });
}

/// Offsets in ascending order: the two better tiers, the more lately used part of the rest, and
/// every clause that is a reason. Source: Audemard and Simon, "Predicting Learnt Clauses Quality in
/// Modern SAT Solvers"; Oh, "Between SAT and UNSAT".
std::vector<std::uint32_t> ClauseStore::choose_survivors() {
  const Parameters& parameters = store_.parameters();
  std::vector<std::tuple<int, std::uint32_t, std::uint32_t>> ranked;  // Tier, age and offset.
  std::size_t lowest_tier_count = 0;
  learnt().for_each([&](std::uint32_t offset, Clause candidate) {
    if (candidate.lbd() == replaced_lbd ||
        std::ranges::any_of(candidate.lits(), [&](Lit lit) { return holds_for_good(lit); }))
      return;
    const std::uint32_t age = static_cast<std::uint32_t>(learnt_count_) - candidate.last_use();
    const int tier = candidate.lbd() <= parameters.count("learn.core_lbd") ? 0
                     : candidate.lbd() <= parameters.count("learn.middle_lbd") &&
                             age < parameters.count("learn.middle_patience")
                         ? 1
                         : 2;
    lowest_tier_count += tier == 2 ? 1 : 0;
    ranked.emplace_back(tier, age, offset);
  });
  std::sort(ranked.begin(), ranked.end());
  ranked.resize(ranked.size() - static_cast<std::size_t>(static_cast<double>(lowest_tier_count) *
                                                         parameters.real("learn.dropped_share")));

  std::vector<std::uint32_t> survivors;
  std::size_t words = 0;
  for (const auto& [tier, age, offset] : ranked) {
    words += Clause::header_size + learnt()[offset].size();
    if (words > parameters.count("learn.kept_words")) break;
    survivors.push_back(offset);
  }
  for (Position at = at_root + 1; at < store_.log().size(); ++at) {
    const Cause cause = store_.log()[at].cause;
    if (cause.kind == Cause::Kind::clause && reference_of(cause).is_learnt) {
      survivors.push_back(reference_of(cause).offset);
    }
  }
  std::sort(survivors.begin(), survivors.end());
  survivors.erase(std::unique(survivors.begin(), survivors.end()), survivors.end());
  return survivors;
}

void ClauseStore::reduce() {
  const Parameters& parameters = store_.parameters();
  reduction_interval_ = std::min(reduction_interval_ + parameters.count("learn.reduction_step"),
                                 parameters.count("learn.longest_interval"));
  next_reduction_ = learnt_count_ + reduction_interval_;
  const std::vector<std::uint32_t> survivors = choose_survivors();
  unwatch_learnt();

  ClauseArena old = std::exchange(learnt(), {});
  std::vector<std::uint32_t> new_offsets;
  for (const std::uint32_t offset : survivors) {
    const Clause survivor = old[offset];
    const Reference moved = store_clause(survivor.lits(), true, survivor.lbd());
    clause(moved).take_record_of(survivor);
    new_offsets.push_back(moved.offset);
  }
  for (Position at = at_root + 1; at < store_.log().size(); ++at) {
    Cause& cause = store_.log().cause_at(at);
    if (cause.kind != Cause::Kind::clause || !reference_of(cause).is_learnt) continue;
    Reference reference = reference_of(cause);
    const auto place =
        std::lower_bound(survivors.begin(), survivors.end(), std::uint32_t{reference.offset});
    reference.offset = new_offsets[place - survivors.begin()];
    cause.first = std::bit_cast<std::uint32_t>(reference);
  }
  failed_ = {};
  if (atoms_.live_count() > atoms_before_forgetting_ + parameters.count("learn.atoms_to_forget"))
    forget_unused_atoms();
}

void ClauseStore::forget_unused_atoms() {
  std::vector<bool> is_used(atoms_.size());
  for (ClauseArena& arena : arenas_) {
    arena.for_each([&](std::uint32_t /*offset*/, Clause user) {
      for (const Lit lit : user.lits()) is_used[atom_index(lit)] = true;
    });
  }
  atoms_.forget_if([&](Lit lit) { return !is_used[atom_index(lit)] && is_open(lit); });
  atoms_before_forgetting_ = 2 * atoms_.live_count();
}

std::vector<ClauseStore::Copy> ClauseStore::unvivified() {
  std::vector<Copy> copies;
  learnt().for_each([&](std::uint32_t offset, Clause candidate) {
    ++work_;
    if (!candidate.is_vivified() && candidate.size() > 2 &&
        candidate.lbd() <= store_.parameters().count("learn.vivify_lbd"))
      copies.push_back({{candidate.lits().begin(), candidate.lits().end()}, offset});
  });
  return copies;
}

void ClauseStore::replace(const Copy& copy) {
  const std::uint32_t lbd = learnt()[copy.offset].lbd();
  learnt()[copy.offset].set_quality(replaced_lbd, true);
  std::vector<Atom> shorter;
  for (const Lit lit : copy.lits) shorter.push_back(atoms_[lit]);
  const std::uint32_t offset = learnt().size();
  adopt(shorter, lbd);
  if (learnt().size() > offset)
    learnt()[offset].set_quality(std::min(lbd, learnt()[offset].size() - 1), true);
}

std::vector<Lit> ClauseStore::phases() const {
  std::vector<Lit> phases(notes_.size());
  std::ranges::transform(notes_, phases.begin(), &Note::last_true);
  return phases;
}

void ClauseStore::set_phases(std::span<const Lit> phases) {
  for (const Lit lit : phases) notes_[atom_index(lit)].last_true = lit;
}

void ClauseStore::suspend_learnt() {
  unwatch_learnt();
  // Only the variables of lasting clauses still need to report their removals.
  for (std::uint32_t i = 0; i < store_.variable_count(); ++i) {
    Variable& x = store_.variable(VariableId{i});
    x.is_watched = occurrences(x.id) > 0 || (x.is_set_half() && occurrences(x.twin()) > 0);
  }
}

void ClauseStore::resume_learnt() {
  for (std::uint32_t code = code_of(positive_lit(1)); code < truths_.size(); ++code) {
    const Atom atom = atoms_[Lit{code}];
    if (atom.variable == VariableId{}) continue;
    store_.variable(atom.variable).is_watched = true;
    if (is_open(Lit{code}) && store_.holds(atom)) set_true(Lit{code});
  }
  ClauseArena old = std::exchange(learnt(), {});
  failed_ = {};
  old.for_each([&](std::uint32_t /*offset*/, Clause resting) {
    lit_buffer_.clear();
    for (const Lit lit : resting.lits()) {
      if (store_.holds(atoms_[lit])) return;
      if (!store_.holds(atoms_[!lit])) lit_buffer_.push_back(lit);
    }
    if (lit_buffer_.size() < 2) {
      return store_.require(!lit_buffer_.empty() && store_.decide(atoms_[lit_buffer_[0]]));
    }
    clause(store_clause(lit_buffer_, true, resting.lbd())).take_record_of(resting);
  });
}

}  // namespace facet
