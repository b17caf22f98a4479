#include "solver/learn/atom_table.hpp"

namespace facet {

Lit AtomTable::intern(Atom atom) {
  Variable& subject = store_.variable(atom.variable);
  const bool is_negated =
      atom.relation == Relation::at_most ||
      (atom.relation == Relation::not_equal && subject.role != Role::excludable);
  const Atom positive = subject.role == Role::excludable
                            ? Atom{subject.twin(), Relation::equal, atom.value}
                            : (is_negated ? !atom : atom);
  const auto with_sign = [&](Lit lit) { return is_negated ? !lit : lit; };

  if (slots_.size() < store_.variable_count()) slots_.resize(store_.variable_count());
  std::uint32_t& slot = slots_[index_of(atom.variable)];
  if (subject.is_boolean()) {
    if (slot == 0) slot = code_of(add(positive));
    return with_sign(Lit{slot});
  }
  if (slot == 0) {
    indices_.emplace_back();
    slot = static_cast<std::uint32_t>(indices_.size());
    if (subject.is_set_half()) slots_[index_of(subject.twin())] = slot;
  }
  Index& index = indices_[slot - 1];
  LitsByValue& lits = positive.relation == Relation::equal ? index.equalities : index.bounds;
  return with_sign(lits.find_or_add(positive.value, [&] { return add(positive); }));
}

Lit AtomTable::add(Atom positive) {
  if (free_.empty()) {
    free_.push_back(size());
    atoms_.resize(atoms_.size() + 2);
  }
  const Lit lit = positive_lit(free_.back());
  free_.pop_back();
  for (const auto& [signed_lit, atom] : {std::pair(lit, positive), std::pair(!lit, !positive)}) {
    atoms_[code_of(signed_lit)] = store_.canonical(atom);
    store_.variable(atoms_[code_of(signed_lit)].variable).is_watched = true;
  }
  return lit;
}

}  // namespace facet
