#include "solver/flatzinc/structure_reader.hpp"

#include <algorithm>

#include "solver/flatzinc/reader.hpp"

namespace facet::flatzinc {
namespace {

using parser::Expression;
using parser::Kind;
using parser::Model;
using Arrays = std::vector<std::vector<VariableId>>;

class StructureReader {
 public:
  StructureReader(const Model& model, Problem& problem)
      : model_(model),
        problem_(problem),
        reader_(model, problem.variables),
        objective_(problem.objective->base().variable().id) {}

  /// Those of the annotation, unless it names next to nothing, and else the model's own variables.
  Arrays arrays(Arrays annotated) const {
    std::size_t count = 0;
    for (std::vector<VariableId>& array : annotated) {
      std::erase(array, objective_);
      count += array.size();
    }
    if (count > 3) return annotated;
    Arrays own;
    for (const parser::Output& output : model_.outputs()) {
      if (output.value.kind != Kind::array) continue;
      own.emplace_back();
      for (const Expression e : model_.elements(output.value)) add_own(e, own.back());
    }
    own.emplace_back();
    for (std::size_t i = 0; i < model_.variables().size(); ++i) {
      add_own({Kind::variable, false, static_cast<std::int32_t>(i)}, own.back());
    }
    return own;
  }

  void add_scope(const parser::Constraint& constraint, Arrays& scopes) const {
    // Many constraints may share one long array, and it says little of what belongs together.
    constexpr std::size_t longest_array = 500;
    std::vector<VariableId> scope;
    for (const Expression e : model_[constraint.arguments]) {
      if (e.kind != Kind::array) {
        add(e, scope);
      } else if (model_.elements(e).size() <= longest_array) {
        for (const Expression element : model_.elements(e)) add(element, scope);
      }
    }
    std::erase_if(scope, [&](VariableId x) { return problem_.store.variable(x).fixed(); });
    if (scope.size() > 1) scopes.push_back(std::move(scope));
  }

  void add_resource(const parser::Constraint& constraint,
                    std::vector<std::vector<AnyTask>>& resources) {
    const std::string_view name = model_.text(constraint.name);
    const bool has_heights = name.find("_cumulative") != std::string_view::npos;
    if (!has_heights && name.find("_disjunctive") == std::string_view::npos) return;
    const std::span<const Expression> all = model_[constraint.arguments];
    const bool is_optional = name.find("_opt") != std::string_view::npos;
    const auto array = [&](std::size_t i) {
      return reader_.read<std::vector<ShiftedVar>>(all[i + (is_optional ? 1 : 0)]);
    };
    std::vector<AnyTask> tasks = has_heights
                                     ? make_tasks(problem_.store, array(0), array(1), array(2))
                                     : make_tasks(problem_.store, array(0), array(1));
    if (is_optional)
      tasks = with_presences(std::move(tasks), reader_.read<std::vector<Literal>>(all[0]));
    resources.push_back(std::move(tasks));
  }

 private:
  void add(Expression e, std::vector<VariableId>& variables) const {
    if (e.kind != Kind::variable || model_.variable(e).type == parser::Type::floating) return;
    const VariableId id = problem_.variables.subject_of(Model::variable_index(e));
    if (id != objective_) variables.push_back(id);
  }
  void add_own(Expression e, std::vector<VariableId>& variables) const {
    if (e.kind == Kind::variable && !model_.variable(e).is_introduced) add(e, variables);
  }

  const Model& model_;
  const Problem& problem_;
  Reader reader_;
  VariableId objective_;
};

}  // namespace

Structure read_structure(const Model& model, Problem& problem, const Arrays& annotated) {
  StructureReader reader(model, problem);
  Structure structure{reader.arrays(annotated), {}, {}, read_cost_sum(model, problem)};
  for (std::size_t i = 0; i < model.constraints().size(); ++i) {
    if (problem.presolve.is_dropped(i)) continue;
    reader.add_scope(model.constraints()[i], structure.scopes);
    reader.add_resource(model.constraints()[i], structure.resources);
  }
  return structure;
}

}  // namespace facet::flatzinc
