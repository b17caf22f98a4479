#include "solver/search/unbounded/operand.hpp"

#include <cassert>

namespace facet::unbounded {

Operand operand_for(const Model& model, model::VariableIndex x) {
  return {x, 0, model.variables[x].type == model::Type::floating};
}

Operand operand_for(model::Term x) {
  assert(is_constant(x) || x == model::Term::of(x.variable));
  return {x.variable, static_cast<Real>(x.amount)};
}

Operand objective_of(const Model& model) {
  const auto* whole = std::get_if<model::Term>(&model.objective->total);
  return whole != nullptr ? operand_for(*whole)
                          : operand_for(std::get<model::FloatTerm>(model.objective->total));
}

Interval bounds_of(const Model& model, model::IntSet set) {
  if (set.empty()) return {0, 0};
  const auto end = [&](Value value) {
    const bool is_infinite = model.has_infinite_bounds && magnitude(Wide{value}) == largest_value;
    return static_cast<Real>(value) * (is_infinite ? infinity : 1);
  };
  return {std::min<Real>(end(set.front().min), largest_value),
          std::max<Real>(end(set.back().max), -largest_value)};
}

Interval declared_bounds(const Model& model, Operand operand) {
  if (model::is_constant(operand)) return {operand.constant, operand.constant};
  const auto& domain = model.variables[operand.variable].domain;
  if (const auto* values = std::get_if<model::IntSet>(&domain)) return bounds_of(model, *values);
  const auto* ends = std::get_if<model::Reals>(&domain);
  if (ends == nullptr) return {-infinity, infinity};
  return ends->empty() ? Interval{0, 0} : Interval{ends->front(), ends->back()};
}

bool is_open(const Model& model, Operand operand) {
  return !model::is_constant(operand) &&
         model.variables[operand.variable].type != model::Type::set &&
         !is_finite(declared_bounds(model, operand));
}

}  // namespace facet::unbounded
