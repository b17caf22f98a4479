// Gives each atom of an integer one Boolean: with a ↔ x ≠ 1 and b ↔ x ≤ 1, where 1 is the least
// value of x, a is ¬b.

#include <tuple>

#include "solver/model/int_sets.hpp"
#include "solver/presolve/rules.hpp"

namespace facet::presolve {
namespace {

using model::Literal;

/// literal ↔ atom
struct Naming {
  Literal atom;
  Literal literal;
  std::uint32_t constraint;

  auto key() const { return std::tuple(atom.variable, atom.relation, atom.value); }
  void negate() {
    atom = !atom;
    literal = !literal;
  }
  /// The atom, which must be open, becomes x ≥ v or x = v. Its v is a value, and for = no end.
  void normalise(model::IntSet values) {
    if (atom.relation == Relation::not_equal) negate();
    if (atom.relation == Relation::equal && atom.value == values.front().min)
      atom.relation = Relation::at_most;
    if (atom.relation == Relation::equal && atom.value == values.back().max)
      atom.relation = Relation::at_least;
    if (atom.relation == Relation::at_most) negate();
    atom.value = std::max(atom.value, model::from_value(values, atom.value).front().min);
  }
};

std::vector<Naming> read_namings(Workspace& work) {
  std::vector<Naming> namings;
  for (std::uint32_t i = 0; i < work.model.constraints.size(); ++i) {
    const model::Constraint& constraint = work.model.constraints[i];
    const Row* row = is_reified(constraint) ? work.rows.read(constraint) : nullptr;
    if (row == nullptr || row->summands.size() != 1 || work.truth_of(row->atom())) continue;
    namings.push_back({row->atom(), constraint.literal, i});
    namings.back().normalise(work.model.variables[row->atom().variable].values());
  }
  work.effort.spend(5 * namings.size());
  std::ranges::stable_sort(namings, {}, &Naming::key);
  return namings;
}

}  // namespace

void merge_encodings(Workspace& work) {
  const std::vector<Naming> namings = read_namings(work);
  const Naming* first = nullptr;
  for (const Naming& naming : namings) {
    if (work.is_zero_one(naming.atom.variable)) {
      work.add_equivalence(naming.literal, work.as_literal(naming.atom.variable, true));
    } else if (first != nullptr && first->atom == naming.atom) {
      work.add_equivalence(naming.literal, first->literal);
    } else {
      first = &naming;
      continue;
    }
    work.drop(naming.constraint);
  }
}

}  // namespace facet::presolve
