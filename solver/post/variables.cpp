#include "solver/post/variables.hpp"

#include <fmt/format.h>

#include "solver/model/int_sets.hpp"
#include "solver/propagator/float/order.hpp"
#include "solver/propagator/int/linear.hpp"
#include "solver/propagator/set/variable.hpp"

namespace facet::post {

Variables::Variables(const Model& model, Store& store) : model_(model), store_(store) {
  // Reading a fixed Boolean takes these, and must add no variable once search has begun.
  constant(0);
  constant(1);
  variables_.reserve(model.variables.size());
  for (const model::Variable& x : model.variables) {
    try {
      variables_.push_back(x.is_removed ? nullptr : &declare(x));
    } catch (const ArgumentError& error) {
      throw ModelError(fmt::format("{}: '{}': {}", model.origins->place(x.origin),
                                   model.origins->name(x.origin), error.what()));
    }
  }
}

Variable& Variables::declare(const model::Variable& declared) {
  if (declared.type == model::Type::floating) {
    const FloatVar x = new_float_variable(store_);
    if (const auto* ends = std::get_if<model::Reals>(&declared.domain)) {
      post_float_member(Poster(store_), x, {ends->begin(), ends->end()});
    }
    return x.variable();
  }
  if (declared.type == model::Type::set) {
    const auto* universe = std::get_if<model::IntSet>(&declared.domain);
    const SetVar s = universe != nullptr
                         ? new_set_variable(store_, *universe)
                         : new_set_variable(store_, Range{-largest_element, largest_element});
    return store_.variable(s.possible().id);
  }
  const model::IntSet values = declared.values();
  return values.size() == 1 ? store_.new_variable(values[0]) : store_.new_variable(values);
}

IntVar Variables::constant(Value value) {
  Variable*& x = stand_ins_[model::Term::constant(value)];
  if (x == nullptr) x = &store_.new_variable(Range{value, value});
  return IntVar(*x);
}

AffineView Variables::make(As<AffineView> /*type*/, model::Term x) {
  if (is_constant(x)) return AffineView(constant(x.amount));
  return {x.factor, IntVar(*variables_[x.variable]), x.amount};
}

ShiftedVar Variables::make(As<ShiftedVar> /*type*/, model::Term x) {
  return x.factor == 1 ? offset(IntVar(*variables_[x.variable]), x.amount)
                       : offset(as<IntVar>(x), 0);
}

IntVar Variables::make(As<IntVar> /*type*/, model::Term x) {
  if (is_constant(x)) return constant(x.amount);
  if (x == model::Term::of(x.variable)) return IntVar(*variables_[x.variable]);
  Variable*& stand_in = stand_ins_[x];
  if (stand_in == nullptr) stand_in = &as_variable(store_, as<AffineView>(x)).variable();
  return IntVar(*stand_in);
}

Literal Variables::make(As<Literal> /*type*/, model::Literal b) {
  const auto fixed_as_at = [&](Value value) {
    return BoolVar(constant(b.holds_at(value) ? 1 : 0).variable());
  };
  if (is_constant(b)) return fixed_as_at(0);
  Variable& x = *variables_[b.variable];
  if (x.fixed() || b.holds_at(0) == b.holds_at(1)) return fixed_as_at(x.min);
  return {BoolVar(x), b.holds_at(1)};
}

AtomView Variables::make(As<AtomView> /*type*/, model::Literal b) {
  if (is_constant(b) || model_.is_boolean(b.variable)) return as<Literal>(b);
  return {*variables_[b.variable], b.relation, b.value};
}

FloatVar Variables::make(As<FloatVar> /*type*/, model::FloatTerm x) {
  if (!is_constant(x)) return FloatVar(*variables_[x.variable]);
  Variable*& stand_in = constant_floats_[ordinal_of(x.constant)];
  if (stand_in == nullptr)
    stand_in = &new_float_variable(store_, x.constant, x.constant).variable();
  return FloatVar(*stand_in);
}

SetVar Variables::make(As<SetVar> /*type*/, model::SetTerm s) {
  Variable*& possible = is_constant(s) ? constant_sets_[s.constant.data()] : variables_[s.variable];
  if (possible == nullptr)
    possible = &store_.variable(new_fixed_set(store_, s.constant).possible().id);
  return set_variable_at(store_, *possible);
}

ConstSet Variables::make(As<ConstSet> /*type*/, model::SetTerm s) {
  require_set_elements(s.constant);
  return ConstSet(ListedElements(std::vector(s.constant.begin(), s.constant.end())));
}

AnyTable Variables::make(As<AnyTable> /*type*/, model::Terms xs) {
  if (are_constant_(xs)) return as<SharedArray<ConstView>>(xs);
  return as<SharedArray<IntVar>>(xs);
}

AnySetTable Variables::make(As<AnySetTable> /*type*/, model::SetTerms sets) {
  if (are_constant_(sets)) return as<SharedArray<ConstSet>>(sets);
  return as<SharedArray<SetVar>>(sets);
}

std::vector<Atom> Variables::atoms_for(const model::SearchPlan::Setting& setting,
                                       std::size_t most_elements) {
  if (const auto* x = std::get_if<model::Term>(&setting.variable)) {
    return {as<AffineView>(*x).equal_to(std::get<model::Term>(setting.value).amount)};
  }
  if (const auto* x = std::get_if<model::FloatTerm>(&setting.variable)) {
    const OrdinalView view = as<FloatVar>(*x).ordinal();
    const Value ordinal = ordinal_of(std::get<model::FloatTerm>(setting.value).constant);
    return {view.at_least(ordinal), view.at_most(ordinal)};
  }
  const auto s = as<SetVar>(std::get<model::SetTerm>(setting.variable));
  const model::IntSet wanted = std::get<model::SetTerm>(setting.value).constant;
  std::vector<Atom> atoms;
  for (RangesToValues open(undecided(s)); !open.done() && atoms.size() < most_elements;
       open.next()) {
    const Value element = open.value();
    atoms.push_back(model::contains(wanted, element) ? s.member(element) : s.non_member(element));
  }
  return atoms;
}

model::Assignment Variables::assignment() const {
  model::Assignment values(variables_.size());
  for (model::VariableIndex i = 0; i < variables_.size(); ++i) {
    Variable* const x = variables_[i];
    if (x == nullptr) continue;
    if (x->role == Role::possible) {
      values.set_elements(i, to_vector(set_variable_at(store_, *x).lower()));
    } else if (x->role == Role::floating) {
      values.set_real(i, FloatVar(*x).first());
    } else {
      values.set_integer(i, x->min);
    }
  }
  return values;
}

}  // namespace facet::post
