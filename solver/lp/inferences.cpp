#include "solver/lp/inferences.hpp"

#include <algorithm>

namespace facet::lp {
namespace {

Value whole_at_most(Real x) {
  return static_cast<Value>(std::clamp<Real>(std::floor(x), -beyond, beyond));
}

Interval truth_bounds(bool is_true, bool is_false) {
  return {is_true ? 1.0L : 0.0L, is_false ? 0.0L : 1.0L};
}

}  // namespace

Interval reals_within(Range bounds, bool is_float) {
  if (is_float) return {cell_floor(bounds.min), -cell_floor(-bounds.max)};
  return {static_cast<Real>(bounds.min), static_cast<Real>(bounds.max)};
}

Inferences::Inferences(const Program& program, post::Variables& variables) : program_(program) {
  for (const Column& column : program.columns) {
    variables_.push_back(column.kind == Column::Kind::hidden ? nullptr
                                                             : &variables[column.subject.variable]);
  }
}

Atom Inferences::atom_of(ColumnIndex column) const {
  const model::Literal subject = program_.columns[column].subject;
  return {variables_[column]->id, subject.relation, subject.value};
}

Interval Inferences::bounds_of(ColumnIndex column) const {
  Variable* const x = variables_[column];
  const auto& [kind, is_whole, subject] = program_.columns[column];
  if (x == nullptr) return program_.box[column];
  if (kind != Column::Kind::atom) return reals_within(x->bounds(), !is_whole);
  const AtomView atom(*x, subject.relation, subject.value);
  return truth_bounds(atom.is_true(), atom.is_false());
}

void Inferences::read(Box& box) const {
  box.resize(variables_.size());
  for (ColumnIndex j = 0; j < box.size(); ++j) box[j] = bounds_of(j);
}

Atom Inferences::at_most(ColumnIndex column, Value value) const {
  if (program_.columns[column].kind != Column::Kind::atom)
    return {variables_[column]->id, Relation::at_most, value};
  return value == 0 ? !atom_of(column) : Atom::constant(value > 0);
}

Lazy Inferences::record(Context& context, Record record) {
  if (!context.explaining()) return {};
  records_.resize(record_count_);
  records_.push_back(std::move(record));
  context.change(record_count_, records_.size());
  return {static_cast<std::uint32_t>(record_count_ - 1)};
}

Status Inferences::apply(Context& context, const std::shared_ptr<const Proof>& proof,
                         const Box& box) {
  if (proof->refutes(box)) return context.fail(record(context, {proof, nullptr}));
  const bool consistent = proof->cap_terms(box, [&](std::size_t place, Real most) {
    const Proof::Term& term = proof->terms()[place];
    return variables_[term.column] == nullptr ||
           cap(context, term, most, record(context, {proof, &term}));
  });
  return consistent ? Status::fixpoint : Status::failed;
}

bool Inferences::cap(Context& context, Proof::Term term, Real most, Lazy because) {
  Variable& x = *variables_[term.column];
  const Column& column = program_.columns[term.column];
  const bool is_upper = term.coefficient > 0;
  // A limit on x, or else on -x.
  const Real limit = nudged_up(most / magnitude(term.coefficient));
  if (column.kind == Column::Kind::floating) {
    return is_upper ? FloatVar(x).lower_max(context, limit, because)
                    : FloatVar(x).raise_min(context, -limit, because);
  }
  if (column.kind == Column::Kind::integer) {
    return is_upper ? context.lower_max(x, whole_at_most(limit), because)
                    : context.raise_min(x, -whole_at_most(limit), because);
  }
  return limit >= (is_upper ? 1 : 0) || AtomView(x, column.subject.relation, column.subject.value)
                                            .set(context, !is_upper, because);
}

Interval Inferences::bounds_at(const Past& past, ColumnIndex column) const {
  const Variable* const x = variables_[column];
  if (x == nullptr) return program_.box[column];
  if (program_.columns[column].kind == Column::Kind::atom)
    return truth_bounds(past.held(atom_of(column)), past.held(!atom_of(column)));
  return reals_within({past.min(*x), past.max(*x)}, !program_.columns[column].is_whole);
}

/// It spends slack on a weaker bound, where whole steps fit into that.
Atom Inferences::premise_for(Proof::Term term, const Past& past, Real& slack) const {
  const Column& column = program_.columns[term.column];
  const bool is_lower = term.coefficient > 0;
  if (column.kind == Column::Kind::atom)
    return is_lower ? atom_of(term.column) : !atom_of(term.column);
  const Variable& x = *variables_[term.column];
  const Value steps =
      column.is_whole && slack > 0
          ? std::min(whole_at_most(nudged_down(slack / magnitude(term.coefficient))),
                     largest_value / 2)
          : 0;
  slack -= static_cast<Real>(steps) * magnitude(term.coefficient);
  return is_lower ? Atom{x.id, Relation::at_least, past.min(x) - steps}
                  : Atom{x.id, Relation::at_most, past.max(x) + steps};
}

/// As for a sum: the excess is spent on leaving out the terms that have moved least since the root.
void Inferences::explain(Reason& why, const Past& past, std::uint32_t payload) const {
  const Record& record = records_[payload];
  const Past root = past.root();
  std::vector<std::pair<Real, const Proof::Term*>> gains;
  const Real excess = record.proof->excess([&](const Proof::Term& term) {
    if (&term == record.subject && program_.columns[term.column].kind == Column::Kind::atom)
      return truth_bounds(term.coefficient > 0, term.coefficient < 0);
    const Interval then = bounds_at(past, term.column);
    const Interval first = bounds_at(root, term.column);
    const Real moved = term.coefficient > 0 ? then.min - first.min : first.max - then.max;
    if (moved > 0) gains.emplace_back(moved * magnitude(term.coefficient), &term);
    return then;
  });
  std::ranges::sort(gains);
  // What is kept back covers the rounding below.
  Real slack = excess * (1 - 1e-9L);
  for (const auto& [gain, term] : gains) {
    if (gain < slack) {
      slack -= gain;
    } else {
      why.add(premise_for(*term, past, slack));
    }
  }
}

}  // namespace facet::lp
