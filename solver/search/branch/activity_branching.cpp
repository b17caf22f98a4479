#include "solver/search/branch/activity_branching.hpp"

namespace facet {
namespace {

/// The atoms of a wider variable get a literal only when a clause needs one.
bool is_narrow(const Variable& x, const Parameters& parameters) {
  return x.max - x.min < parameters.whole("learn.narrow_width");
}

}  // namespace

ActivityBranching::ActivityBranching(Store& store, ClauseStore& clauses, const Strategy& strategy)
    : store_(store),
      clauses_(clauses),
      is_candidate_(store.variable_count()),
      is_narrow_(store.variable_count()),
      hinted_values_(store.variable_count()),
      targets_(store.parameters()) {
  for (std::uint32_t i = 0; i < store.variable_count(); ++i) {
    const Variable& x = store.variable(VariableId{i});
    // A float's atoms would split it far below its precision.
    if (x.role == Role::floating) continue;
    is_candidate_[i] = !strategy.enumerates;
    is_narrow_[i] = is_narrow(x, store_.parameters());
  }
  for (const VariableId x : strategy.never_decided) is_candidate_[index_of(x)] = false;
  // A listing must settle the shown variables before any other, or it could repeat a solution.
  for (const IntVar x : strategy.shown.integers.all())
    is_candidate_[index_of(x.variable().id)] = true;
  for (const SetVar& s : strategy.shown.sets.all()) {
    is_candidate_[index_of(s.possible().id)] = is_candidate_[index_of(s.excludable().id)] = true;
  }
  for (const Atom hint : strategy.hints) {
    if (!is_candidate_[index_of(hint.variable)]) continue;
    hints_.add(hint);
    if (hint.relation == Relation::equal) hinted_values_[index_of(hint.variable)] = hint.value;
  }
}

void ActivityBranching::bump(std::span<const Fact> facts, bool are_in_clause) {
  for (const Fact& fact : facts) {
    const VariableId variable = fact.atom.variable;
    if (is_candidate(variable) && (are_in_clause || is_narrow_[index_of(variable)])) {
      clauses_.activity().bump(atom_index(clauses_.intern(fact)));
    }
  }
}

std::optional<Atom> ActivityBranching::choose() {
  while (const std::optional<std::uint32_t> atom = clauses_.activity().pop()) {
    const Lit lit = positive_lit(*atom);
    const VariableId variable = clauses_.atoms()[lit].variable;
    if (clauses_.is_open(lit) && is_candidate(variable) && variable != VariableId{}) {
      return clauses_.atoms()[preferred_side(lit)];
    }
  }
  return hints_.next(store_);
}

Lit ActivityBranching::preferred_side(Lit lit) const {
  const Atom atom = clauses_.atoms()[lit];
  if (best_) {
    if (best_->covers(atom.variable)) return best_->holds(atom) ? lit : !lit;
  } else if (const std::optional<Value> target = hinted_values_[index_of(atom.variable)]) {
    const bool holds =
        atom.relation == Relation::equal ? *target == atom.value : *target >= atom.value;
    return holds ? lit : !lit;
  }
  if (const std::optional<Lit> side = targets_.side_of(lit); side && !best_) return *side;
  return clauses_.last_true(lit);
}

void ActivityBranching::aim_at(Solution best) {
  hints_.clear();
  best_ = std::move(best);
}

void ActivityBranching::add_candidate(const Variable& x) {
  is_candidate_.resize(store_.variable_count());
  is_narrow_.resize(store_.variable_count());
  is_candidate_[index_of(x.id)] = true;
  is_narrow_[index_of(x.id)] = is_narrow(x, store_.parameters());
}

}  // namespace facet
