#include "solver/lp/rows/rows.hpp"

#include "solver/model/kinds/float.hpp"

namespace facet::lp {
namespace {

/// Beyond this, an integer is not the double that it becomes.
constexpr Real largest_exact_integer = 0x1p53;

void identify_conversions(Formulation& formulation) {
  std::vector<bool> is_identified(formulation.model().variables.size());
  for (const model::Constraint& constraint : formulation.model().constraints) {
    const auto* conversion = constraint.as<model::FloatConversion>();
    if (conversion == nullptr || conversion->conversion != Conversion::to_float ||
        constraint.enforcement != model::Enforcement::always || is_constant(conversion->x) ||
        conversion->n != model::Term::of(conversion->n.variable) ||
        is_identified[conversion->x.variable]) {
      continue;
    }
    const Interval range = formulation.bounds(conversion->n);
    if (std::max(-range.min, range.max) > largest_exact_integer) continue;
    is_identified[conversion->x.variable] = true;
    formulation.identify(conversion->x.variable, conversion->n.variable);
  }
}

void add_objective(const model::Objective& objective, Formulation& formulation) {
  const auto* whole = std::get_if<model::Term>(&objective.total);
  const model::VariableIndex x =
      std::visit([](auto total) { return total.variable; }, objective.total);
  if (x == model::no_variable) return;
  formulation.program().objective = formulation.column(x);
  formulation.program().is_maximised =
      objective.is_maximised == (whole == nullptr || whole->factor > 0);
}

}  // namespace

Enforced enforcement_of(const model::Constraint& constraint, Formulation& formulation) {
  const Indicator b = formulation.indicator(constraint.literal);
  return {b, constraint.enforcement == model::Enforcement::equivalent ? !b : Indicator()};
}

Program formulate(const Model& model, BoundsOf bounds_of, const Parameters& parameters) {
  Formulation formulation(model, std::move(bounds_of), parameters);
  identify_conversions(formulation);
  if (model.objective) add_objective(*model.objective, formulation);
  // If room runs out, it is the later ones that go without.
  for (const auto add : {add_float_rows, add_arithmetic_rows, add_selection_rows,
                         add_extensional_rows, add_graph_rows, add_global_rows, add_logic_rows}) {
    for (const model::Constraint& constraint : model.constraints) {
      if (add == add_float_rows || formulation.can_afford(1)) add(constraint, formulation);
    }
  }
  add_set_rows(formulation);
  add_product_rows(formulation);
  return std::move(formulation.program());
}

}  // namespace facet::lp
