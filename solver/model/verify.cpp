#include "solver/model/verify.hpp"

#include <fmt/format.h>

#include <cmath>

#include "solver/model/int_sets.hpp"
#include "solver/model/kinds/float.hpp"

namespace facet::model {
namespace {

std::string text_of(std::byte flag) { return fmt::to_string(std::to_integer<int>(flag)); }
std::string text_of(Value value) { return fmt::to_string(value); }
std::string text_of(double value) { return fmt::to_string(value); }
std::string text_of(Range range) {
  return range.min == range.max ? text_of(range.min) : fmt::format("{}..{}", range.min, range.max);
}

/// Long lists are cut short, so that a message stays readable.
template <class T>
std::string text_of(std::span<const T> items) {
  constexpr std::size_t most = 100;
  std::string text;
  for (const T& item : items.first(std::min(items.size(), most))) {
    text += (text.empty() ? "" : ", ") + text_of(item);
  }
  if (items.size() > most) text += ", ...";
  return std::is_same_v<T, Range> ? '{' + text + '}' : '[' + text + ']';
}

[[noreturn]] void fail(const Model& model, Origin origin, std::string_view broken) {
  throw WrongSolution(
      fmt::format("{}: a solution breaks {}", model.origins->place(origin), broken));
}

void verify_variable(const Model& model, VariableIndex x, const Assignment& solution) {
  const Variable& variable = model.variables[x];
  const bool is_free = std::holds_alternative<std::monostate>(variable.domain);
  const auto require = [&](bool is_allowed, auto value) {
    if (is_allowed) return;
    fail(model, variable.origin,
         fmt::format("the domain of {} with the value {}", model.origins->name(variable.origin),
                     text_of(value)));
  };
  if (variable.type == Type::set) {
    const IntSet value = solution.elements(x);
    require(is_free || is_subset(value, std::get<IntSet>(variable.domain)), value);
  } else if (variable.type == Type::floating) {
    const double value = solution.real(x);
    require(std::isfinite(value) &&
                (is_free || FloatMember::holds(value, std::get<Reals>(variable.domain))),
            value);
  } else {
    const Value value = solution.integer(x);
    require(all_values.contains(value) && contains(variable.values(), value), value);
  }
}

/// The values of the fields that have variables.
std::string values_in(const Constraint& constraint, Evaluator& evaluate) {
  std::string text;
  const auto add = [&](const auto& field) {
    bool is_variable = false;
    for_each_variable(field, [&](VariableIndex /*x*/) { is_variable = true; });
    if (is_variable) text += (text.empty() ? " with " : ", ") + text_of(evaluate(field));
  };
  constraint.for_each_field(add);
  add(constraint.literal);
  return text;
}

}  // namespace

void verify(const Model& model, const Assignment& solution) {
  for (VariableIndex x = 0; x < model.variables.size(); ++x) {
    if (!model.variables[x].is_removed) verify_variable(model, x, solution);
  }
  Evaluator evaluate(solution);
  for (const Constraint& constraint : model.constraints) {
    if (constraint.is_satisfied(evaluate)) continue;
    fail(model, constraint.origin,
         std::string(model.origins->name(constraint.origin)) + values_in(constraint, evaluate));
  }
}

}  // namespace facet::model
