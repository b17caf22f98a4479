#include "solver/flatzinc/read/known_solution.hpp"

#include <fstream>
#include <map>

#include <fmt/format.h>

#include "parser/parse.hpp"
#include "solver/flatzinc/print/outputs.hpp"
#include "solver/flatzinc/read/operand_reader.hpp"

namespace facet::flatzinc {
namespace {

/// The text of each value, by name. Later solutions overwrite earlier ones.
std::map<std::string, std::string> read_assignments(const std::string& path) {
  std::ifstream file(path);
  if (!file) throw parser::InputError(path + ": cannot read the file");
  std::map<std::string, std::string> values;
  for (std::string line; std::getline(file, line);) {
    const std::size_t equals = line.rfind(" = ");
    if (equals == std::string::npos) continue;
    values[line.substr(0, equals)] = line.substr(equals + 3, line.rfind(';') - equals - 3);
  }
  return values;
}

parser::Expression last_argument(const parser::Model& printed, parser::Expression call) {
  if (call.kind != parser::Kind::annotation || printed.annotation(call).arguments.size == 0)
    throw ArgumentError("expected an array");
  return printed[printed.annotation(call).arguments].back();
}

/// A printed value is also a valid argument of an annotation, so the FlatZinc parser can read it.
void add_settings(const parser::Model& source, parser::Expression output, const std::string& text,
                  const std::string& path, model::Pool& pool,
                  std::vector<model::SearchPlan::Setting>& settings) {
  const parser::Model printed =
      parser::parse_text(fmt::format("solve :: value({}) satisfy;", text), path);
  const auto add = [&](parser::Expression x, parser::Expression value) {
    if (x.kind != parser::Kind::variable) return;
    const model::AnyTerm variable = OperandReader(source, pool).any(x);
    settings.push_back({variable, OperandReader(printed, pool).value_for(variable, value)});
  };
  const parser::Expression value =
      last_argument(printed, printed[printed.solve().annotations].front());
  if (output.kind != parser::Kind::array) return add(output, value);
  const std::span<const parser::Expression> xs = source.elements(output);
  const parser::Expression array = last_argument(printed, value);
  if (array.kind != parser::Kind::array || printed.elements(array).size() != xs.size()) {
    throw ArgumentError(fmt::format("expected an array of {} values", xs.size()));
  }
  for (std::size_t i = 0; i < xs.size(); ++i) add(xs[i], printed.elements(array)[i]);
}

}  // namespace

std::vector<model::SearchPlan::Setting> read_known_solution(const std::string& path,
                                                            const parser::Model& source,
                                                            model::Pool& pool) {
  const std::map<std::string, std::string> values = read_assignments(path);
  std::vector<model::SearchPlan::Setting> settings;
  for (const parser::Output& output : source.outputs()) {
    const std::string name = printed_name(source.text(output.name));
    try {
      if (!values.contains(name)) throw ArgumentError("it has no value");
      add_settings(source, output.value, values.at(name), path, pool, settings);
    } catch (const ArgumentError& error) {
      throw parser::InputError(fmt::format("{}: '{}': {}", path, name, error.what()));
    }
  }
  return settings;
}

}  // namespace facet::flatzinc
