#include "solver/search/lns/shape.hpp"

#include <algorithm>
#include <unordered_map>

#include "solver/model/kinds/bool.hpp"
#include "solver/model/kinds/element.hpp"
#include "solver/model/kinds/graph.hpp"
#include "solver/model/kinds/scheduling.hpp"
#include "solver/model/list_memo.hpp"

namespace facet {
namespace {

class ShapeReader {
 public:
  ShapeReader(const Model& model, const Parameters& parameters, Shape& shape)
      : model_(model), parameters_(parameters), shape_(shape) {
    if (model.objective)
      std::visit([&](auto x) { objective_ = x.variable; }, model.objective->total);
  }

  void read() {
    read_arrays();
    for (const model::Constraint& constraint : model_.constraints) {
      if (!constraint.is<model::Condition>()) add_scope(constraint);
      if (constraint.enforcement != model::Enforcement::always) continue;
      constraint.visit<model::Cumulative, model::Disjunctive>(
          [this](const auto& resource) { this->add_resource(resource); });
      constraint.visit<model::Circuit, model::Subcircuit>([this](const auto& tour) {
        if (!tour.successors.empty()) shape_.tours.push_back({tour.successors, tour.first, {}});
      });
    }
    if (!shape_.tours.empty()) read_arc_costs();
  }

 private:
  void add(const auto& field, std::vector<VariableIndex>& xs) const {
    model::for_each_variable(field, [&](VariableIndex x) {
      if (model_.variables[x].type != model::Type::floating && x != objective_) xs.push_back(x);
    });
  }

  /// Those of the plan, unless it names next to nothing, and else the model's own variables.
  void read_arrays() {
    std::vector<std::vector<VariableIndex>>& arrays = shape_.arrays;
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
    for (VariableIndex i = 0; i < model_.variables.size(); ++i) {
      const model::Variable& x = model_.variables[i];
      if (!x.is_removed && !x.is_introduced) add(model::Term::of(i), arrays.back());
    }
  }

  void add_scope(const model::Constraint& constraint) {
    std::vector<VariableIndex> scope;
    constraint.for_each_field([&]<class Field>(const Field& field) {
      // Many constraints may share one long array, and it says little of what belongs together.
      if constexpr (model::List<Field>) {
        if (field.size() > parameters_.count("lns.longest_scope")) return;
      }
      this->add(field, scope);
    });
    add(constraint.literal, scope);
    std::erase_if(scope, [&](VariableIndex x) { return is_settled(model_.variables[x]); });
    if (scope.size() > 1) shape_.scopes.push_back(std::move(scope));
  }

  void add_resource(const auto& resource) {
    std::vector<Shape::Task>& tasks = shape_.resources.emplace_back();
    for (std::size_t i = 0; i < resource.starts.size(); ++i) {
      tasks.push_back(
          {resource.presences.empty() ? model::Literal::constant(true) : resource.presences[i],
           resource.starts[i], resource.durations[i], model::Term::constant(1)});
      if constexpr (requires { resource.heights; }) tasks.back().height = resource.heights[i];
    }
  }

  void read_arc_costs() {
    std::unordered_map<VariableIndex, const model::Element<model::Term>*> tables;
    model::ConstantLists is_constant_list;
    for (const model::Constraint& constraint : model_.constraints) {
      const auto* element = constraint.as<model::Element<model::Term>>();
      if (element != nullptr && !is_constant(element->index) && is_constant_list(element->xs))
        tables.emplace(element->index.variable, element);
    }
    for (Shape::Tour& tour : shape_.tours) {
      for (const model::Term x : tour.successors) tour.costs.push_back(tables[x.variable]);
    }
  }

  const Model& model_;
  const Parameters& parameters_;
  Shape& shape_;
  VariableIndex objective_ = model::no_variable;
};

}  // namespace

Shape::Shape(const Model& model, const Parameters& parameters) {
  ShapeReader(model, parameters, *this).read();
}

}  // namespace facet
