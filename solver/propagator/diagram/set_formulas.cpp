#include "solver/propagator/diagram/set_formulas.hpp"

namespace facet {
namespace {

Bdd equal_sets(Formula& f, SetVar x, SetVar y) {
  return f.for_all([&](Bdd in_x, Bdd in_y) { return f.bdds().same(in_x, in_y); }, x, y);
}

Bdd equals_member(Formula& f, const std::vector<SetVar>& xs, Wide place, SetVar y) {
  return place < 0 || place >= std::ssize(xs)
             ? Bdd::never
             : equal_sets(f, xs[static_cast<std::size_t>(place)], y);
}

/// The first element on which they differ decides it: either x has it and y goes on, or y has it
/// and x does not go on.
Bdd ordered_sets(Formula& f, SetVar x, SetVar y, bool is_strict) {
  BddManager& bdds = f.bdds();
  Bdd is_ordered = is_strict ? Bdd::never : Bdd::always;
  Bdd x_ends = Bdd::always;
  Bdd y_goes_on = Bdd::never;
  f.for_each_element(
      [&](Bdd in_x, Bdd in_y) {
        const Bdd if_in_x = bdds.choose(in_y, is_ordered, y_goes_on);
        is_ordered = bdds.choose(in_x, if_in_x, bdds.choose(in_y, x_ends, is_ordered));
        x_ends = bdds.without(x_ends, in_x);
        y_goes_on = bdds.either(y_goes_on, in_y);
      },
      x, y);
  return is_ordered;
}

/// z = x ∘ y, for an operation on whether each has an element.
Bdd set_operation(Formula& f, SetVar x, SetVar y, SetVar z, auto&& operation) {
  return f.for_all(
      [&](Bdd in_x, Bdd in_y, Bdd in_z) { return f.bdds().same(operation(in_x, in_y), in_z); }, x,
      y, z);
}

}  // namespace

Bdd member_formula(Formula& f, IntVar x, SetVar s) {
  return f.select(x, [&](Value element) { return f.has(s, element); });
}

Bdd subset_formula(Formula& f, SetVar x, SetVar y) {
  return f.for_all([&](Bdd in_x, Bdd in_y) { return f.bdds().choose(in_x, in_y, Bdd::always); }, x,
                   y);
}

Bdd comparison_formula(Formula& f, SetVar x, model::Comparator op, SetVar y) {
  if (op == model::Comparator::equal) return equal_sets(f, x, y);
  if (op == model::Comparator::not_equal) return f.bdds().negation(equal_sets(f, x, y));
  return ordered_sets(f, x, y, op == model::Comparator::less);
}

Bdd intersection_formula(Formula& f, SetVar x, SetVar y, SetVar z) {
  return set_operation(f, x, y, z, [&](Bdd a, Bdd b) { return f.bdds().both(a, b); });
}

Bdd union_formula(Formula& f, SetVar x, SetVar y, SetVar z) {
  return set_operation(f, x, y, z, [&](Bdd a, Bdd b) { return f.bdds().either(a, b); });
}

Bdd difference_formula(Formula& f, SetVar x, SetVar y, SetVar z) {
  return set_operation(f, x, y, z, [&](Bdd a, Bdd b) { return f.bdds().without(a, b); });
}

Bdd symmetric_difference_formula(Formula& f, SetVar x, SetVar y, SetVar z) {
  return set_operation(f, x, y, z,
                       [&](Bdd a, Bdd b) { return f.bdds().same(a, f.bdds().negation(b)); });
}

Bdd element_formula(Formula& f, IntVar index, Value first, const std::vector<SetVar>& xs,
                    SetVar y) {
  return f.select(index, [&](Value i) { return equals_member(f, xs, Wide{i} - first, y); });
}

Bdd matrix_element_formula(Formula& f, IntVar row, IntVar column, Range rows, Range columns,
                           const std::vector<SetVar>& xs, SetVar y) {
  return f.select(row, [&](Value i) {
    return f.select(column, [&](Value j) {
      if (!rows.contains(i) || !columns.contains(j)) return Bdd::never;
      return equals_member(f, xs, (Wide{i} - rows.min) * columns.size() + j - columns.min, y);
    });
  });
}

}  // namespace facet
