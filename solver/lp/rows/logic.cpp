// Clauses, conjunctions, and Booleans that stand for atoms.

#include "solver/lp/rows/rows.hpp"
#include "solver/model/int_sets.hpp"
#include "solver/model/kinds/bool.hpp"
#include "solver/model/kinds/int.hpp"

namespace facet::lp {
namespace {

/// All of the literals hold if `when_all` is 1, and not all if `when_not_all` is.
void add_conjunction(const std::vector<Indicator>& literals, Indicator when_all,
                     Indicator when_not_all, Formulation& f) {
  Sum shortfall = when_not_all;
  for (const Indicator b : literals) {
    f.add_at_most_zero(Sum(when_all) - b, true);
    shortfall.add(-1, !b);
  }
  f.add_at_most_zero(shortfall, true);
}

std::vector<Indicator> indicators(model::Literals literals, bool are_negated, Formulation& f) {
  std::vector<Indicator> all;
  for (const model::Literal b : literals) all.push_back(f.indicator(are_negated ? !b : b));
  return all;
}

/// a ≠ b if `condition` is 1.
void add_difference(Indicator a, Indicator b, Indicator condition, Formulation& f) {
  add_conjunction({a, b}, {}, condition, f);
  add_conjunction({!a, !b}, {}, condition, f);
}

void add_member(const model::Member& member, Enforced enforced, Formulation& f) {
  if (enforced.is_plain() || !f.can_encode(member.x)) return;
  Sum inside;
  for (const auto& [value, is_taken] : f.encoding(member.x)) {
    if (model::contains(member.set, value)) inside.add(1, is_taken);
  }
  f.add_at_most_zero(Sum(enforced.when_true) - inside, true);
  f.add_at_most_zero(inside - !enforced.when_false, true);
}

}  // namespace

void add_logic_rows(const model::Constraint& constraint, Formulation& f) {
  if (!constraint
           .is<model::Clause, model::Conjunction, model::Condition, model::Parity, model::Member>())
    return;
  const Enforced enforced = enforcement_of(constraint, f);
  const auto [when_true, when_false] = enforced;
  if (const auto* k = constraint.as<model::Clause>())
    add_conjunction(indicators(k->literals, true, f), when_false, when_true, f);
  if (const auto* k = constraint.as<model::Conjunction>())
    add_conjunction(indicators(k->literals, false, f), when_true, when_false, f);
  if (const auto* k = constraint.as<model::Condition>()) {
    const Sum gap = Sum(when_true) - f.indicator(k->atom);
    constraint.enforcement == model::Enforcement::equivalent ? f.add_zero(gap)
                                                             : f.add_at_most_zero(gap, true);
  }
  if (const auto* k = constraint.as<model::Parity>(); k != nullptr && k->literals.size() == 2) {
    const std::vector<Indicator> pair = indicators(k->literals, false, f);
    add_difference(pair[0], pair[1], when_true, f);
    add_difference(pair[0], !pair[1], when_false, f);
  }
  if (const auto* k = constraint.as<model::Member>()) add_member(*k, enforced, f);
}

}  // namespace facet::lp
