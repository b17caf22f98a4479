#include "parser/model_editor.hpp"

#include <fmt/core.h>

#include <utility>

namespace facet::parser {

void ModelEditor::rewrite(const std::function<bool(const Constraint&)>& is_wanted,
                          const Rule& rule) {
  for (const Constraint& constraint : std::exchange(model_.constraints_, {})) {
    current_ = constraint;
    const std::span<const Expression> arguments = model_[constraint.arguments];
    if (!is_wanted(constraint) ||
        !rule(std::string(model_.text(constraint.name)), {arguments.begin(), arguments.end()})) {
      model_.constraints_.push_back(constraint);
    }
  }
}

void ModelEditor::add(const std::string& name, const Arguments& arguments) {
  model_.constraints_.push_back(
      {name_of(name), pool_.list(arguments), current_.annotations, current_.position});
}

Expression ModelEditor::new_variable(Type type, IntRange domain) {
  model_.variables_.push_back({.name = current_.name,
                               .type = type,
                               .is_introduced = true,
                               .domain = pool_.int_range(domain.min, domain.max),
                               .position = current_.position});
  return pool_.handle(Kind::variable, model_.variables_.size() - 1);
}

ModelEditor::Arguments ModelEditor::elements(Expression array) const {
  if (array.kind != Kind::array) refuse("expected an array");
  const std::span<const Expression> all = model_.elements(array);
  return {all.begin(), all.end()};
}

void ModelEditor::refuse(std::string_view cause) const {
  throw InputError(model_.file_name(), current_.position,
                   fmt::format("{}: {}", model_.text(current_.name), cause));
}

Name ModelEditor::name_of(const std::string& text) {
  const auto [entry, is_new] = known_names_.try_emplace(text);
  if (is_new) entry->second = names_.append(text);
  return entry->second;
}

}  // namespace facet::parser
