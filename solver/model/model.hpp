#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <vector>

#include "solver/model/assignment.hpp"
#include "solver/model/constraint.hpp"
#include "solver/model/list_memo.hpp"
#include "solver/model/search_plan.hpp"

namespace facet::model {

enum class Type : std::uint8_t { boolean, integer, floating, set };

struct Variable {
  /// The values of an integer or Boolean, the universe of a set, or the two ends of each interval
  /// of a float. It may be empty. Nothing if none was declared.
  std::variant<std::monostate, IntSet, Reals> domain;
  Origin origin{};  ///< It may be left at the start of the file, unless a message could need it.
  Type type = Type::integer;
  bool is_introduced = false;  ///< By flattening, and so not one of the modeller's decisions.
  bool is_shown = false;       ///< Whether solutions are told apart by it.
  /// Presolve has taken it out, and nothing mentions it. It keeps its index, so that the Models
  /// before and after share their constraints and assignments.
  bool is_removed = false;

  /// For an integer or Boolean.
  IntSet values() const {
    const IntSet* declared = std::get_if<IntSet>(&domain);
    return declared == nullptr ? IntSet(&all_values, 1) : *declared;
  }
  Range bounds() const {
    const IntSet all = values();
    return all.empty() ? Range{1, 0} : Range{all.front().min, all.back().max};
  }
};
static_assert(sizeof(Variable) == 32);

struct Objective {
  bool is_maximised;
  /// What search bounds: a Term or a FloatTerm.
  AnyTerm total;
  /// In every solution, an integer total is Σ coefficient · term.
  Values coefficients = {};
  Terms terms = {};
};

/// A problem, stated once for every reasoner. It is built on one thread and then only read. A copy
/// shares all lists and structs with the original.
struct Model {
  std::vector<Variable> variables;
  std::vector<Constraint> constraints;
  std::optional<Objective> objective;
  SearchPlan plan;
  /// The arrays of an optimisation's output, which show what belongs together.
  std::vector<AnyTerms> arrays;
  /// Part of a solution that no learnt clause may rule out, for debugging.
  std::optional<std::vector<SearchPlan::Setting>> known_solution;
  /// Whether a set that ends at ±largest_value was written as endless.
  bool has_infinite_bounds = false;
  /// Whether it was a linear program before presolve found constraints of other kinds in it.
  bool was_linear = false;
  Pool pool;
  std::shared_ptr<const Origins> origins = std::make_shared<Origins>();

  bool is_boolean(VariableIndex x) const { return variables[x].type == Type::boolean; }
  bool has_floats() const {
    return std::ranges::find(variables, Type::floating, &Variable::type) != variables.end();
  }

  /// `frame` gives all but the kind.
  void add(const auto& kind, Constraint frame = {}) {
    frame.state(kind, pool);
    constraints.push_back(frame);
  }

  VariableIndex introduce(Type type, Range domain, Origin origin = {}) {
    variables.push_back(
        {.domain = pool.keep({domain}), .origin = origin, .type = type, .is_introduced = true});
    return static_cast<VariableIndex>(variables.size() - 1);
  }

  /// `is_dropped` is by constraint.
  void remove_constraints(const std::vector<bool>& is_dropped) {
    std::erase_if(constraints,
                  [&](const Constraint& each) { return is_dropped[&each - constraints.data()]; });
  }
};

/// Visits the variables of a constraint, some maybe more than once.
void for_each_variable_of(const Constraint& constraint, ConstantLists& is_constant, auto&& visit) {
  for_each_variable(constraint.literal, visit);
  constraint.for_each_field([&](const auto& field) {
    if constexpr (requires { field.front().variable; }) {
      if (!is_constant(field)) for_each_variable(field, visit);
    } else if constexpr (requires { field.variable; }) {
      for_each_variable(field, visit);
    }
  });
}

/// Visits each operand and list that search is to decide or to keep.
void for_each_plan_field(auto& plan, auto&& visit) {
  for (auto& stage : plan.stages) std::visit(visit, stage.variables);
  for (auto& hint : plan.hints) std::visit(visit, hint.variable);
  for (auto& relaxation : plan.relaxations) visit(relaxation.variables);
  for (auto& input : plan.inputs) {
    std::visit(visit, input.variable);
    std::visit(visit, input.subject);
  }
  for (auto& completion : plan.completions) visit(completion);
}

/// Visits those of the objective and of the output.
void for_each_result_field(auto& model, auto&& visit) {
  if (model.objective) {
    std::visit(visit, model.objective->total);
    visit(model.objective->terms);
  }
  for (auto& array : model.arrays) std::visit(visit, array);
  if (!model.known_solution) return;
  for (auto& setting : *model.known_solution) std::visit(visit, setting.variable);
}

/// Gives `x` the value that `y` has in another assignment.
inline void copy_value(Type type, Assignment& to, VariableIndex x, const Assignment& from,
                       VariableIndex y) {
  if (type != Type::set) return to.set_word(x, from.word(y));
  to.set_elements(x, {from.elements(y).begin(), from.elements(y).end()});
}

/// A copy without the sets that no variable has any more.
inline Assignment compacted(const Model& model, const Assignment& values) {
  Assignment copy(model.variables.size());
  for (VariableIndex x = 0; x < model.variables.size(); ++x) {
    if (!model.variables[x].is_removed) copy_value(model.variables[x].type, copy, x, values, x);
  }
  return copy;
}

/// Asserts what every reasoner may take for granted. It does nothing in a release build.
void assert_invariants(const Model& model);

}  // namespace facet::model

namespace facet {
using model::Model;
}  // namespace facet
