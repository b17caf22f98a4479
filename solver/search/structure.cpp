#include "solver/search/structure.hpp"

#include "solver/model/kinds/bool.hpp"
#include "solver/model/kinds/scheduling.hpp"
#include "solver/post/choices.hpp"
#include "solver/view/domain_operations.hpp"

namespace facet {
namespace {

class StructureReader {
 public:
  StructureReader(post::Variables& variables, const Objective& objective)
      : variables_(variables), model_(variables.model()), objective_(objective) {}

  Structure read() {
    read_arrays();
    for (const model::Constraint& constraint : model_.constraints) {
      if (!constraint.is<model::Condition>()) add_scope(constraint);
      if (constraint.enforcement != model::Enforcement::always) continue;
      constraint.visit<model::Cumulative, model::Disjunctive>([this](const auto& resource) {
        structure_.resources.push_back(post::optional(
            this->tasks_of(resource), variables_.as<std::vector<Literal>>(resource.presences)));
      });
    }
    structure_.cost = cost_sum();
    return std::move(structure_);
  }

 private:
  void add(const auto& field, std::vector<VariableId>& ids) const {
    model::for_each_variable(field, [&](model::VariableIndex i) {
      const Variable& x = variables_[i];
      if (x.role != Role::floating && x.id != objective_.x.variable().id) ids.push_back(x.id);
    });
  }

  /// Those of the plan, unless it names next to nothing, and else the model's own variables.
  void read_arrays() {
    std::vector<std::vector<VariableId>>& arrays = structure_.arrays;
    const auto add_array = [&](const auto& list) { add(list, arrays.emplace_back()); };
    std::size_t count = 0;
    for (const auto& stage : model_.plan.stages) {
      std::visit(add_array, stage.variables);
      count += arrays.back().size();
    }
    if (count > 3) return;
    arrays.clear();
    for (const model::AnyTerms& array : model_.arrays) std::visit(add_array, array);
    arrays.emplace_back();
    for (model::VariableIndex i = 0; i < model_.variables.size(); ++i) {
      const model::Variable& x = model_.variables[i];
      if (!x.is_removed && !x.is_introduced) add(model::Term::of(i), arrays.back());
    }
  }

  void add_scope(const model::Constraint& constraint) {
    const Store& store = variables_.store();
    std::vector<VariableId> scope;
    constraint.for_each_field([&]<class Field>(const Field& field) {
      // Many constraints may share one long array, and it says little of what belongs together.
      if constexpr (model::List<Field>) {
        if (field.size() > store.parameters().count("lns.longest_scope")) return;
      }
      this->add(field, scope);
    });
    add(constraint.literal, scope);
    std::erase_if(scope, [&](VariableId x) { return store.variable(x).fixed(); });
    if (scope.size() > 1) structure_.scopes.push_back(std::move(scope));
  }

  std::vector<ShiftedVar> views(model::Terms xs) {
    return variables_.as<std::vector<ShiftedVar>>(xs);
  }
  std::vector<AnyTask> tasks_of(const model::Cumulative& resource) {
    return make_tasks(variables_.store(), views(resource.starts), views(resource.durations),
                      views(resource.heights));
  }
  std::vector<AnyTask> tasks_of(const model::Disjunctive& machine) {
    return make_tasks(variables_.store(), views(machine.starts), views(machine.durations));
  }

  /// The Model's sum is that of the total, factor · variable + amount.
  CostSum cost_sum() const {
    const model::Objective& stated = *model_.objective;
    const auto* total = std::get_if<model::Term>(&stated.total);
    if (total == nullptr || is_constant(*total)) return {};
    const Value divisor = objective_.is_maximised ? -total->factor : total->factor;
    CostSum cost;
    Wide constant = -total->amount;
    Wide reach = 0;
    for (std::size_t i = 0; i < stated.terms.size(); ++i) {
      const model::Term term = stated.terms[i];
      constant += Wide{stated.coefficients[i]} * term.amount;
      if (is_constant(term)) continue;
      const Wide weight = Wide{stated.coefficients[i]} * term.factor;
      const IntVar x(variables_[term.variable]);
      reach += magnitude(weight) * largest_magnitude(x);
      if (weight % divisor != 0 || reach >= largest_value / 4) return {};
      cost.terms.push_back({static_cast<Value>(weight / divisor), x});
    }
    if (constant % divisor != 0 || reach + magnitude(constant) >= largest_value / 4) return {};
    cost.constant = static_cast<Value>(constant / divisor);
    return cost;
  }

  post::Variables& variables_;
  const Model& model_;
  const Objective& objective_;
  Structure structure_;
};

}  // namespace

Structure read_structure(post::Variables& variables, const Objective& objective) {
  return StructureReader(variables, objective).read();
}

}  // namespace facet
