#include "solver/explain/suspects.hpp"

#include <utility>

namespace facet::explain {

Definitions::Definitions(const Model& model, std::vector<model::VariableIndex> defined)
    : defined_(std::move(defined)) {
  const bool has_any = !defined_.empty();
  defined_.resize(model.constraints.size(), model::no_variable);
  const Grouped<std::uint32_t> definers(model.variables.size(), [&](auto&& add) {
    for (std::uint32_t c = 0; c < defined_.size(); ++c) {
      if (defined_[c] != model::no_variable) add(defined_[c], c);
    }
  });
  model::ConstantLists is_constant;
  needed_ = {defined_.size(), [&](auto&& add) {
               for (std::uint32_t c = 0; has_any && c < defined_.size(); ++c) {
                 const auto add_definers = [&](model::VariableIndex x) {
                   for (const std::uint32_t definer : definers[x]) {
                     if (definer != c) add(c, definer);
                   }
                 };
                 for_each_variable_of(model.constraints[c], is_constant, add_definers);
               }
             }};
}

void Definitions::include(std::size_t constraint, std::vector<bool>& is_included) const {
  if (is_included[constraint]) return;
  is_included[constraint] = true;
  std::vector pending(needed_by(constraint).begin(), needed_by(constraint).end());
  while (!pending.empty()) {
    const std::uint32_t c = pending.back();
    pending.pop_back();
    if (is_included[c]) continue;
    is_included[c] = true;
    pending.insert(pending.end(), needed_by(c).begin(), needed_by(c).end());
  }
}

Model Suspects::with_only(std::span<const Group> groups) const {
  std::vector<bool> is_wanted(count);
  for (const Group group : groups) is_wanted[group] = true;
  std::vector<bool> is_included(group_of.size());
  for (std::size_t c = 0; c < group_of.size(); ++c) {
    if (group_of[c] == background || (group_of[c] != no_group && is_wanted[group_of[c]]))
      definitions.include(c, is_included);
  }
  is_included.flip();
  Model part = model;
  part.remove_constraints(is_included);
  return part;
}

void keep_only_satisfiability(Model& model) {
  model.objective.reset();
  model.arrays.clear();
  model.known_solution.reset();
  model::SearchPlan plan;
  plan.stages = std::move(model.plan.stages);
  model.plan = std::move(plan);
  for (model::Variable& x : model.variables) x.is_shown = false;
}

}  // namespace facet::explain
