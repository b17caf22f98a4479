#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "solver/kernel/store.hpp"
#include "solver/learn/lit.hpp"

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
  /// Frees the indices for which `is_unused`.
  void forget_if(auto&& is_unused);

  /// Calls `make_true` with each literal that a removal may have made true.
  void for_each_consequence(const Removal& removal, auto&& make_true) const;

 private:
  struct Entry {
    Value value;
    Lit lit;
  };
  using Entries = std::vector<Entry>;
  struct Index {
    Entries bounds;      ///< x ≥ value
    Entries equalities;  ///< x = value; for a set's `possible` half, that the value is in the set.
  };

  /// A binary search without branches, as they could not be predicted.
  static auto first_from(auto& entries, Value value) {
    auto first = entries.begin();
    if (entries.empty()) return first;
    for (auto length = std::ssize(entries); length > 1; length -= length / 2) {
      first += first[length / 2].value < value ? length / 2 : 0;
    }
    return first + (first->value < value ? 1 : 0);
  }
  static void for_each_within(const Entries& entries, Range values, auto&& visit) {
    for (auto entry = first_from(entries, values.min);
         entry != entries.end() && entry->value <= values.max; ++entry) {
      visit(entry->lit);
    }
  }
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
  if (x.is_boolean()) return make_true(x.min == 1 ? Lit{slot} : !Lit{slot});

  const Index& index = indices_[slot - 1];
  const auto make_false = [&](Lit lit) { make_true(!lit); };
  if (x.role == Role::excludable) return for_each_within(index.equalities, gone, make_true);
  if (x.fixed()) for_each_within(index.equalities, x.bounds(), make_true);
  if (gone.max < x.min) for_each_within(index.bounds, {gone.min + 1, gone.max + 1}, make_true);
  if (gone.min > x.max) for_each_within(index.bounds, gone, make_false);
  for_each_within(index.equalities, gone, make_false);
}

void AtomTable::forget_if(auto&& is_unused) {
  const auto forget = [&](const Entry& entry) {
    if (!is_unused(entry.lit)) return false;
    atoms_[code_of(entry.lit)] = Atom::constant(true);
    atoms_[code_of(!entry.lit)] = Atom::constant(false);
    free_.push_back(atom_index(entry.lit));
    return true;
  };
  for (Index& index : indices_) {
    std::erase_if(index.bounds, forget);
    std::erase_if(index.equalities, forget);
  }
}

}  // namespace facet
