#include "solver/explain/functions.hpp"

#include <algorithm>

#include "solver/model/kinds/element.hpp"
#include "solver/model/kinds/int.hpp"

namespace facet::explain {
namespace {

using model::Term;

/// Interval arithmetic over the declared bounds.
class RangeFinder {
 public:
  RangeFinder(const Model& model, model::VariableIndex defined)
      : model_(model), defined_(defined) {}

  std::optional<TotalFunction> operator()(const model::Product& k) const {
    const Range x = bounds(k.x);
    const Range y = bounds(k.y);
    const auto [min, max] = std::minmax(
        {Wide{x.min} * y.min, Wide{x.min} * y.max, Wide{x.max} * y.min, Wide{x.max} * y.max});
    return within(k.z, min, max);
  }
  std::optional<TotalFunction> operator()(const model::Absolute& k) const {
    const Range x = bounds(k.x);
    return within(k.y, std::max<Value>({0, x.min, -x.max}), std::max(x.max, -x.min));
  }
  std::optional<TotalFunction> operator()(const model::Minimum& k) const {
    return one_of(k.xs, k.result);
  }
  std::optional<TotalFunction> operator()(const model::Maximum& k) const {
    return one_of(k.xs, k.result);
  }
  std::optional<TotalFunction> operator()(const model::Element<Term>& k) const {
    const Range index = bounds(k.index);
    if (index.min < k.first || Wide{index.max} - k.first >= std::ssize(k.xs)) return std::nullopt;
    return one_of(k.xs, k.result);
  }
  std::optional<TotalFunction> operator()(const model::Linear& k) const {
    Wide min = k.bound;
    Wide max = k.bound;
    Value slope = 0;
    for (std::size_t i = 0; i < k.terms.size(); ++i) {
      const Wide factor = k.coefficients[i];
      if (k.terms[i] == Term::of(defined_) && slope == 0 && magnitude(factor) == 1) {
        slope = k.coefficients[i];
        continue;
      }
      const Range x = bounds(k.terms[i]);
      min -= std::max(factor * x.min, factor * x.max);
      max -= std::min(factor * x.min, factor * x.max);
      if (k.terms[i].variable == defined_ || -min > largest_value || max > largest_value)
        return std::nullopt;
    }
    if (slope == 0 || k.op != model::Comparator::equal) return std::nullopt;
    return slope > 0 ? within(Term::of(defined_), min, max)
                     : within(Term::of(defined_), -max, -min);
  }

 private:
  Range bounds(Term x) const {
    if (is_constant(x)) return {x.amount, x.amount};
    const auto [min, max] = model_.variables[x.variable].bounds();
    const Value first = x.factor * min + x.amount;
    const Value last = x.factor * max + x.amount;
    return {std::min(first, last), std::max(first, last)};
  }

  std::optional<TotalFunction> one_of(model::Terms xs, Term result) const {
    Range hull{beyond, -beyond};
    for (const Term x : xs)
      hull = {std::min(hull.min, bounds(x).min), std::max(hull.max, bounds(x).max)};
    return within(result, hull.min, hull.max);
  }

  static std::optional<TotalFunction> within(Term result, Wide min, Wide max) {
    if (min > max || -min > largest_value || max > largest_value) return std::nullopt;
    return TotalFunction{result, {static_cast<Value>(min), static_cast<Value>(max)}};
  }

  const Model& model_;
  model::VariableIndex defined_;
};

template <class... More>
void visit_function(const model::Constraint& constraint, auto&& use) {
  constraint.visit<model::Product, model::Absolute, model::Minimum, model::Maximum,
                   model::Element<Term>, More...>(use);
}

}  // namespace

std::optional<TotalFunction> as_total_function(const Model& model,
                                               const model::Constraint& constraint,
                                               model::VariableIndex defined) {
  if (constraint.enforcement != model::Enforcement::always)
    return TotalFunction{as_term(constraint.literal), {0, 1}};
  std::optional<TotalFunction> function;
  visit_function<model::Linear>(
      constraint, [&](const auto& kind) { function = RangeFinder(model, defined)(kind); });
  return function;
}

void replace_result(model::Constraint& constraint, Term result, model::Pool& pool) {
  visit_function(constraint, [&]<class Kind>(Kind kind) {
    std::get<model::field_count<Kind> - 1>(model::fields_of(kind)) = result;
    constraint.state(kind, pool);
  });
}

}  // namespace facet::explain
