#pragma once

#include <fmt/core.h>

#include <string>

#include "parser/parse.hpp"
#include "tests/support/catch.hpp"

namespace facet::parser::test {

/// Parses `items` followed by a solve item.
inline Model parse_items(const std::string& items) {
  return parse_text(items + "\nsolve satisfy;\n", "m.fzn");
}

template <class Action>
std::string error_from(Action action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "no error";
}

inline std::string error_of(const std::string& text) {
  return error_from([&] { parse_text(text, "m.fzn"); });
}

std::string show(const Model& model, Expression expression);

inline std::string show(const Model& model, std::span<const Expression> expressions) {
  std::string text;
  for (const Expression e : expressions) text += (text.empty() ? "" : ",") + show(model, e);
  return text;
}

template <class Number>
std::string show(std::span<const Interval<Number>> ranges) {
  std::string text;
  for (const auto [min, max] : ranges) {
    text += fmt::format("{}{}..{}", text.empty() ? "" : ",", min, max);
  }
  return "{" + text + "}";
}

/// Floats and float sets end in `f`; variables begin with `$`.
inline std::string show(const Model& model, Expression expression) {
  switch (expression.kind) {
    case Kind::boolean:
      return model.integer(expression) == 1 ? "true" : "false";
    case Kind::integer:
      return std::to_string(model.integer(expression));
    case Kind::floating:
      return fmt::format("{}f", model.floating(expression));
    case Kind::int_set:
      return show(model.int_set(expression));
    case Kind::float_set:
      return show(model.float_set(expression)) + "f";
    case Kind::string:
      return fmt::format("<{}>", model.string(expression));
    case Kind::variable:
      return fmt::format("${}", model.text(model.variable(expression).name));
    case Kind::array:
      return "[" + show(model, model.elements(expression)) + "]";
    case Kind::annotation:
      break;
  }
  const Annotation& annotation = model.annotation(expression);
  return fmt::format("{}({})", model.text(annotation.name),
                     show(model, model[annotation.arguments]));
}

/// What `arguments` come to in a constraint that follows `declarations`.
inline std::string resolved(const std::string& arguments, const std::string& declarations = "") {
  const Model model = parse_items(declarations + "constraint p(" + arguments + ");");
  return show(model, model[model.constraints().back().arguments]);
}

/// The domains of all variables, with `any` for an absent one.
inline std::string domains(const std::string& declarations) {
  const Model model = parse_items(declarations);
  std::string text;
  for (const Variable& variable : model.variables()) {
    if (!text.empty()) text += ' ';
    text += variable.domain ? show(model, *variable.domain) : "any";
  }
  return text;
}

}  // namespace facet::parser::test
