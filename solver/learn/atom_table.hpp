#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "solver/kernel/store.hpp"
#include "solver/learn/lits_by_value.hpp"

namespace facet {

/// Gives a literal to each atom that a clause or the brancher needs. A variable's atoms are sorted
/// by value, so that a removal visits only those that it decides.
class AtomTable {
 public:
  explicit AtomTable(Store& store)
      : store_(store), atoms_{Atom::constant(true), Atom::constant(false)} {}

  /// One more than the highest index in use.
  std::uint32_t size() const { return static_cast<std::uint32_t>(atoms_.size() / 2); }
  std::size_t live_count() const { return size() - free_.size(); }
  /// In canonical form. A literal that was forgotten reads as a constant.
  Atom operator[](Lit lit) const { return atoms_[code_of(lit)]; }

  /// For an atom in canonical form that the root does not decide.
  Lit intern(Atom atom);
  /// A shortcut for a Boolean that has its literal, and else `no_lit`.
  Lit find_boolean(Atom atom) const {
    const std::uint32_t x = index_of(atom.variable);
    if (x >= slots_.size() || slots_[x] == 0 || !store_.variable(atom.variable).is_boolean())
      return no_lit;
    return Lit{slots_[x] ^ static_cast<std::uint32_t>(1 - atom.value)};
  }
  /// Frees the indices for which `is_unused`.
  void forget_if(auto&& is_unused);

  /// Calls `make_true` with each literal that a removal may have made true.
  [[gnu::always_inline]] inline void for_each_consequence(const Removal& removal,
                                                          auto&& make_true) const;

 private:
  struct Index {
    LitsByValue bounds;  ///< x ≥ value
    /// x = value; for a set's `possible` half, that the value is in the set.
    LitsByValue equalities;
  };

  Lit add(Atom positive);

  Store& store_;
  std::vector<Atom> atoms_;  ///< By literal.
  /// By variable: a Boolean's literal, or else one more than its place in `indices_`; 0 for none.
  std::vector<std::uint32_t> slots_;
  std::vector<Index> indices_;
  std::vector<std::uint32_t> free_;
};

void AtomTable::for_each_consequence(const Removal& removal, auto&& make_true) const {
  const Variable& x = *removal.variable;
  const Range gone = removal.values;
  const std::uint32_t slot = slots_[index_of(x.id)];
  if (x.is_boolean()) return make_true(Lit{slot ^ static_cast<std::uint32_t>(1 - x.min)});

  const Index& index = indices_[slot - 1];
  const auto make_false = [&](Lit lit) { make_true(!lit); };
  if (x.role == Role::excludable) return index.equalities.for_each_within(gone, make_true);
  if (x.fixed()) index.equalities.for_each_within(x.bounds(), make_true);
  if (gone.max < x.min) index.bounds.for_each_within({gone.min + 1, gone.max + 1}, make_true);
  if (gone.min > x.max) index.bounds.for_each_within(gone, make_false);
  index.equalities.for_each_within(gone, make_false);
}

void AtomTable::forget_if(auto&& is_unused) {
  const auto forget = [&](Lit lit) {
    if (!is_unused(lit)) return false;
    atoms_[code_of(lit)] = Atom::constant(true);
    atoms_[code_of(!lit)] = Atom::constant(false);
    free_.push_back(atom_index(lit));
    return true;
  };
  for (Index& index : indices_) {
    index.bounds.erase_if(forget);
    index.equalities.erase_if(forget);
  }
}

}  // namespace facet
