#include "solver/flatzinc/read/instance.hpp"

#include <sstream>

#include "solver/flatzinc/read/constraints.hpp"
#include "solver/flatzinc/read/known_solution.hpp"
#include "solver/flatzinc/read/search_annotations.hpp"
#include "solver/model/kinds/bool.hpp"

namespace facet::flatzinc {
namespace {

/// Names take a tenth of a Model, so they are kept only where a message might give one.
void read_variables(const parser::Model& source, bool names_all, OperandReader& reader,
                    model::Origins& origins, Model& model) {
  constexpr std::array types{model::Type::boolean, model::Type::integer, model::Type::floating,
                             model::Type::set};
  model.variables.reserve(source.variables().size());
  for (const parser::Variable& declared : source.variables()) {
    model::Variable& x = model.variables.emplace_back();
    if (names_all || declared.type == parser::Type::set) {
      x.origin = origins.add(origins.add_name(source.text(declared.name)), declared.position.line,
                             declared.position.column);
    }
    x.type = types[static_cast<std::size_t>(declared.type)];
    x.is_introduced = declared.is_introduced;
    x.is_shown = declared.is_output;
    if (declared.domain && x.type == model::Type::floating)
      x.domain = reader.read<FloatSet>(*declared.domain).ends;
    if (declared.domain && x.type != model::Type::floating)
      x.domain = reader.read<IntSet>(*declared.domain);
  }
}

model::Objective read_objective(const parser::Model& source, OperandReader& reader,
                                model::Pool& pool) {
  const parser::Solve& solve = source.solve();
  try {
    return read_goal(source, solve.objective, solve.goal == parser::Goal::maximize, reader, pool);
  } catch (const ArgumentError& error) {
    throw parser::InputError(source.file_name(), solve.position,
                             fmt::format("objective: {}", error.what()));
  }
}

/// The modeller's own integers and sets in each array of the output.
std::vector<model::AnyTerms> read_arrays(const parser::Model& source, OperandReader& reader,
                                         model::Pool& pool) {
  std::vector<model::AnyTerms> arrays;
  for (const parser::Output& output : source.outputs()) {
    if (output.value.kind != parser::Kind::array) continue;
    std::vector<Term> integers;
    std::vector<SetTerm> sets;
    for (const parser::Expression e : source.elements(output.value)) {
      if (e.kind != parser::Kind::variable || source.variable(e).is_introduced) continue;
      const model::AnyTerm x = reader.any(e);
      if (const auto* integer = std::get_if<Term>(&x)) integers.push_back(*integer);
      if (const auto* set = std::get_if<SetTerm>(&x)) sets.push_back(*set);
    }
    arrays.push_back(sets.empty() ? model::AnyTerms(pool.keep(integers)) : pool.keep(sets));
  }
  return arrays;
}

}  // namespace

Instance read_instance(const parser::Model& source, const Options& options) {
  Model model;
  model.has_infinite_bounds = source.has_infinite_bounds();
  const auto origins = std::make_shared<model::Origins>(source.file_name());
  origins->reserve(1 + source.variables().size() + source.constraints().size());
  model.origins = origins;
  std::ostringstream log;
  Warnings warnings(source, log);
  for (const auto& [name, position] : source.unknown_annotations())
    warnings.unknown_annotation(name, position);

  OperandReader reader(source, model.pool);
  read_variables(source, options.verifies || options.processes > 1, reader, *origins, model);
  const model::Origin first_origin = origins->next();
  read_constraints(source, reader, warnings, *origins, model);
  const std::size_t first_annotated = model.plan.assumptions.size();
  if (source.has_contradiction()) model.add(model::Clause{});
  std::vector<model::Objective> goals;
  if (source.solve().goal != parser::Goal::satisfy)
    goals.push_back(read_objective(source, reader, model.pool));
  read_search_annotations(source, reader, warnings, model, goals);
  std::vector<Literal> assumptions = std::exchange(model.plan.assumptions, {});
  for (const Literal b : assumptions) model.add(model::Conjunction{model.pool.keep({b})});
  if (!goals.empty()) {
    model.objective = goals.front();
    goals.erase(goals.begin());
    model.arrays = read_arrays(source, reader, model.pool);
  }
  if (!options.debug_solution.empty()) {
    if (!model.objective && options.enumerates()) {
      throw parser::InputError(
          "--debug-solution cannot check a listing, which rules out each solution once it is "
          "printed");
    }
    model.known_solution = read_known_solution(options.debug_solution, source, model.pool);
  }
  return {std::move(model),       Outputs(source), log.str(),   std::move(goals),
          std::move(assumptions), first_annotated, first_origin};
}

Instance load_instance(parser::Model source, const Options& options) {
  Instance instance = read_instance(source, options);
  if (options.explains || options.profiler_id || !instance.assumptions.empty())
    instance.source = std::make_shared<const parser::Model>(std::move(source));
  return instance;
}

}  // namespace facet::flatzinc
