#include "solver/support/parameters.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <vector>

#include "solver/support/spelling.hpp"

namespace facet {
namespace {

std::size_t index_of_parameter(std::string_view name) {
  const auto* found = std::ranges::find(parameter_table, name, &Parameter::name);
  if (found != std::end(parameter_table)) return found - parameter_table;
  std::vector<std::string> names;
  for (const Parameter& parameter : parameter_table) names.emplace_back(parameter.name);
  throw ParameterError(fmt::format("there is no parameter '{}'{}; --list-params prints them all",
                                   name, advice_on_spelling(name, names)));
}

}  // namespace

Parameters::Parameters() {
  std::ranges::transform(parameter_table, values_.begin(), &Parameter::default_value);
}

void Parameters::set(std::string_view assignment) {
  const std::size_t equals = assignment.find('=');
  if (equals == std::string_view::npos) {
    throw ParameterError(fmt::format("expected NAME=VALUE, not '{}'", assignment));
  }
  const std::size_t index = index_of_parameter(assignment.substr(0, equals));
  const Parameter& parameter = parameter_table[index];
  const auto [least, most] = parameter.limits;
  const std::string_view text = assignment.substr(equals + 1);
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  const bool is_number = error == std::errc() && end == text.data() + text.size();
  if (!is_number || !(least <= value && value <= most) ||
      (parameter.is_whole && value != std::floor(value))) {
    throw ParameterError(fmt::format("{} takes a {}number from {} to {}, not '{}'", parameter.name,
                                     parameter.is_whole ? "whole " : "", least, most, text));
  }
  values_[index] = value;
}

std::string list_parameters() {
  std::string text = fmt::format("{:<27} {:>8}  {:<20} {}\n", "name", "default", "range", "help");
  for (const Parameter& parameter : parameter_table) {
    const std::string range = fmt::format("{}..{}", parameter.limits.least, parameter.limits.most);
    text += fmt::format("{:<27} {:>8}  {:<20} {}\n", parameter.name, parameter.default_value, range,
                        parameter.help);
  }
  return text;
}

}  // namespace facet
