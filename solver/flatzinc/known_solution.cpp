#include "solver/flatzinc/known_solution.hpp"

#include <algorithm>
#include <fstream>
#include <map>
#include <memory>
#include <sstream>
#include <stdexcept>

#include <fmt/format.h>

#include "parser/parse.hpp"
#include "solver/flatzinc/problem.hpp"
#include "solver/flatzinc/reader.hpp"
#include "solver/flatzinc/solution_text.hpp"
#include "solver/search/search.hpp"

namespace facet::flatzinc {
namespace {

using parser::Expression;
using parser::InputError;
using parser::Model;

/// The text of each value, by name. Later solutions overwrite earlier ones.
std::map<std::string, std::string> read_assignments(const std::string& path) {
  std::ifstream file(path);
  if (!file) throw InputError(path + ": cannot read the file");
  std::map<std::string, std::string> values;
  for (std::string line; std::getline(file, line);) {
    const std::size_t equals = line.rfind(" = ");
    if (equals == std::string::npos) continue;
    values[line.substr(0, equals)] = line.substr(equals + 3, line.rfind(';') - equals - 3);
  }
  return values;
}

void fix(const Model& model, Problem& problem, Expression x, const Model& values,
         Expression value) {
  if (x.kind != parser::Kind::variable) return;
  Store& store = problem.store;
  const std::size_t index = Model::variable_index(x);
  Reader reader(values, problem.variables);
  if (model.variable(x).type == parser::Type::set) {
    const SetVar s = problem.variables.set(index);
    const auto elements = reader.read<ConstSet>(value);
    store.require(s.include(store, elements.lower(), unconditionally) &&
                  keep_only(store, s, elements.lower(), unconditionally));
  } else if (model.variable(x).type == parser::Type::floating) {
    const VariableId id = problem.variables.floating(index).variable().id;
    store.require(store.decide({id, Relation::equal, ordinal_of(reader.read<double>(value))}));
  } else {
    store.require(store.decide(
        problem.variables.affine(index).equal_to(reader.read<ConstView>(value).min())));
  }
}

/// A printed value is also a valid argument of an annotation, so the FlatZinc parser can read it.
void fix_output(const Model& model, Problem& problem, const parser::Output& output,
                const std::string& text, const std::string& path) {
  const Model values = parser::parse_text(fmt::format("solve :: value({}) satisfy;", text), path);
  const auto last_argument = [&](Expression call) {
    if (call.kind != parser::Kind::annotation || values.annotation(call).arguments.size == 0) {
      throw PostError("expected an array");
    }
    return values[values.annotation(call).arguments].back();
  };
  const Expression value = last_argument(values[values.solve().annotations].front());
  if (output.value.kind != parser::Kind::array)
    return fix(model, problem, output.value, values, value);

  const std::span<const Expression> xs = model.elements(output.value);
  const Expression array = last_argument(value);
  if (array.kind != parser::Kind::array || values.elements(array).size() != xs.size()) {
    throw PostError(fmt::format("expected an array of {} values", xs.size()));
  }
  for (std::size_t i = 0; i < xs.size(); ++i)
    fix(model, problem, xs[i], values, values.elements(array)[i]);
}

/// Posted with the same options as the run's own problem, so its variables have the same ids.
std::shared_ptr<Problem> solved_copy(const Model& model, const Options& options) {
  const std::string& path = options.debug_solution;
  std::ostringstream repeated_warnings;
  Options alone = options;
  alone.workers = 1;
  auto problem = std::make_shared<Problem>(model, alone, repeated_warnings);
  const std::map<std::string, std::string> values = read_assignments(path);
  for (const parser::Output& output : model.outputs()) {
    const std::string name = printed_name(model.text(output.name));
    try {
      if (!values.contains(name)) throw PostError("it has no value");
      fix_output(model, *problem, output, values.at(name), path);
    } catch (const PostError& error) {
      throw InputError(fmt::format("{}: '{}': {}", path, name, error.what()));
    }
  }
  problem->strategy.describe = nullptr;
  Search search(problem->store, nullptr, std::move(problem->strategy), LearningMode::off);
  if (search.next_result() != SearchResult::solution)
    throw InputError(path + ": this is not a solution of the model");
  return problem;
}

}  // namespace

NogoodWatcher check_against_solution(const Model& model, const Options& options) {
  if (model.solve().goal == parser::Goal::satisfy && options.enumerates()) {
    throw InputError(
        "--debug-solution cannot check a listing, which rules out each solution once it is "
        "printed");
  }
  return [solved = solved_copy(model, options)](std::span<const Fact> nogood, Atom improvement) {
    const auto holds = [&](const Fact& fact) {
      // Variables that search added have no value there.
      return index_of(fact.atom.variable) < solved->store.variable_count() &&
             solved->store.holds(fact.atom);
    };
    if (solved->store.holds(improvement) && std::all_of(nogood.begin(), nogood.end(), holds)) {
      throw std::logic_error(fmt::format(
          "a learnt clause of {} literals rules out the known solution", nogood.size()));
    }
  };
}

}  // namespace facet::flatzinc
