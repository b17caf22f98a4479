#pragma once

#include <vector>

#include "solver/model/model.hpp"

namespace facet::presolve {

/// The integers in the order that search is likely to take them, each negated if it tries large
/// values first. The first solution that it meets then tends to be the least in this order.
inline std::vector<model::Term> search_order(const Model& model) {
  std::vector<model::Term> order;
  std::vector<bool> is_listed(model.variables.size());
  const auto add = [&](model::VariableIndex x, bool ascends) {
    const model::Variable& variable = model.variables[x];
    if (is_listed[x] || variable.is_removed || variable.type > model::Type::integer) return;
    is_listed[x] = true;
    order.push_back({x, ascends ? 1 : -1, 0});
  };
  for (const model::SearchPlan::Stage& stage : model.plan.stages) {
    const auto* xs = std::get_if<model::Terms>(&stage.variables);
    const bool descends = stage.value_choice == ValueChoice::indomain_max ||
                          stage.value_choice == ValueChoice::indomain_reverse_split;
    for (const model::Term x : xs == nullptr ? model::Terms() : *xs) {
      if (!is_constant(x)) add(x.variable, descends == (x.factor < 0));
    }
  }
  for (model::VariableIndex x = 0; x < model.variables.size(); ++x) {
    if (!model.variables[x].is_introduced) add(x, true);
  }
  return order;
}

}  // namespace facet::presolve
