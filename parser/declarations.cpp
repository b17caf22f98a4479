// The part of ModelBuilder that checks declarations and applies their domains and annotations.

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "parser/capacity.hpp"
#include "parser/model_builder.hpp"

namespace facet::parser {
namespace {

Type variable_type(Kind kind) {
  switch (kind) {
    case Kind::boolean:
      return Type::boolean;
    case Kind::integer:
      return Type::integer;
    case Kind::floating:
      return Type::floating;
    default:
      return Type::set;
  }
}

Kind value_kind(Type type) {
  // In the order of Type.
  static constexpr Kind kinds[] = {Kind::boolean, Kind::integer, Kind::floating, Kind::int_set};
  return kinds[static_cast<int>(type)];
}

std::string spelling(const DeclaredType& type) {
  // In the order of Kind.
  static constexpr const char* kinds[] = {"bool",       "int",          "float",
                                          "set of int", "set of float", "string"};
  return std::string(type.is_variable ? "var " : "") + kinds[static_cast<int>(type.kind)];
}

/// Whether an array with these index sets has `length` elements.
bool has_size(const std::vector<IntRange>& index_sets, std::int64_t length) {
  const auto is_empty = [](IntRange range) { return range.max < range.min; };
  if (std::any_of(index_sets.begin(), index_sets.end(), is_empty)) return length == 0;
  std::int64_t size = 1;
  for (const IntRange range : index_sets) {
    // Neither factor exceeds the length, which has 32 bits, so the product cannot overflow.
    const auto gap = static_cast<std::uint64_t>(range.max) - static_cast<std::uint64_t>(range.min);
    if (gap >= static_cast<std::uint64_t>(length) || size > length) return false;
    size *= static_cast<std::int64_t>(gap) + 1;
  }
  return size == length;
}

}  // namespace

std::int64_t ModelBuilder::array_length(IntRange index_set, Position position) const {
  if (index_set.min != 1) {
    fail(position, fmt::format("an array's index set must start at 1, but is {}..{}", index_set.min,
                               index_set.max));
  }
  if (index_set.max > longest_array) {
    fail(position, fmt::format("an array may have at most {} elements, but this one has {}",
                               longest_array, index_set.max));
  }
  return std::max<std::int64_t>(index_set.max, 0);
}

void ModelBuilder::declare(const Declaration& declaration) {
  const Name name = declaration.name;
  if (find(name)) fail_repeated(declaration);
  check_type(declaration);

  Expression value;
  if (declaration.value) {
    if (!forward_references_.empty() && postpone(declaration)) return;
    value = declaration.length ? assign_array(declaration) : assign_scalar(declaration);
  } else if (declaration.type.is_variable) {
    value = declaration.length ? new_variables(declaration) : new_variable(name, declaration);
  } else {
    fail(declaration.position, fmt::format("the parameter {} has no value", quoted(name)));
  }
  apply_annotations(declaration, value);

  const auto index = static_cast<std::size_t>(name);
  while (values_.size() <= index) values_.push_back(undeclared);
  values_[index] = value;
}

void ModelBuilder::declare_untyped_array(Name name, Position position, Expression value,
                                         Position value_position) {
  const std::span<const Expression> elements = model_.elements(value);
  DeclaredType type;
  for (bool is_first = true; const Expression element : elements) {
    if (model_.is_infinite(element)) continue;
    const bool is_variable = element.kind == Kind::variable;
    const Kind kind = is_variable ? value_kind(model_.variable(element).type) : element.kind;
    // Integers may stand for floats, and the empty set for a set of floats.
    const bool widens = (type.kind == Kind::integer && kind == Kind::floating) ||
                        (type.kind == Kind::int_set && kind == Kind::float_set);
    if (std::exchange(is_first, false) || widens) type.kind = kind;
    type.is_variable = type.is_variable || is_variable;
  }
  const std::int64_t length = array_length({1, std::ssize(elements)}, position);
  declare({name, position, type, length, value, value_position});
}

void ModelBuilder::check_type(const Declaration& declaration) const {
  const DeclaredType& type = declaration.type;
  if (!type.is_variable) return;
  if (type.kind == Kind::float_set) {
    fail(declaration.position,
         quoted(declaration.name) + " is a set variable, so its elements must be integers");
  }
  if (type.domain) check_limits(declaration, *type.domain, true);
}

void ModelBuilder::check_limits(const Declaration& declaration, Expression value,
                                bool is_domain) const {
  if (model_.is_infinite(value)) {
    fail(declaration.value_position,
         fmt::format("the value of {} is infinite, which no variable can be",
                     quoted(declaration.name)));
  }
  IntRange bounds{0, 0};
  if (value.kind == Kind::integer) {
    bounds = {model_.integer(value), model_.integer(value)};
  } else if (value.kind == Kind::int_set && !model_.int_set(value).empty()) {
    bounds = {model_.int_set(value).front().min, model_.int_set(value).back().max};
  }
  if (bounds.min >= -largest_value && bounds.max <= largest_value) return;
  fail(is_domain ? declaration.position : declaration.value_position,
       fmt::format("the {} of {} reaches {}, outside the supported range {}..{}",
                   is_domain ? "domain" : "value", quoted(declaration.name),
                   bounds.min < -largest_value ? bounds.min : bounds.max, -largest_value,
                   largest_value));
}

Expression ModelBuilder::new_variable(Name name, const Declaration& declaration) {
  if (model_.variables_.size() == most_variables) {
    fail(declaration.position,
         fmt::format("a model may have at most {} variables", most_variables));
  }
  if (keeps_remarks()) model_.variable_remarks_.push_back(item_remarks_);
  Variable& variable = model_.variables_.emplace_back();
  variable.name = name;
  variable.type = variable_type(declaration.type.kind);
  variable.is_introduced = item_is_introduced_;
  variable.position = declaration.position;
  if (declaration.type.domain) {
    set_domain(variable, *declaration.type.domain);
  } else if (variable.type == Type::boolean) {
    variable.domain = boolean_domain_;
  }
  return pool_.handle(Kind::variable, model_.variables_.size() - 1);
}

Expression ModelBuilder::new_variables(const Declaration& declaration) {
  const auto length = static_cast<std::size_t>(*declaration.length);
  if (length > most_variables - model_.variables_.size()) {
    fail(declaration.position,
         fmt::format("{} has {} elements, but a model may have at most {} variables",
                     quoted(declaration.name), length, most_variables));
  }
  // If memory is short, asking for it all at once says so at once.
  if (length > model_.variables_.capacity())
    model_.variables_.reserve(model_.variables_.size() + length);
  const Mark start = mark();
  for (std::size_t number = 1; number <= length; ++number) {
    const Name name = names_.append(fmt::format("{}[{}]", model_.text(declaration.name), number));
    push(new_variable(name, declaration));
  }
  return array(start);
}

Expression ModelBuilder::assign_scalar(const Declaration& declaration) {
  const Expression value = conform(declaration, *declaration.value, 0);
  if (value.kind == Kind::variable && !item_is_introduced_) {
    model_.variables_[Model::variable_index(value)].is_introduced = false;
  }
  return value;
}

Expression ModelBuilder::assign_array(const Declaration& declaration) {
  const Expression value = *declaration.value;
  if (value.kind != Kind::array) {
    fail(declaration.value_position, fmt::format("{} is declared as an array, but its value is {}",
                                                 quoted(declaration.name), describe(value)));
  }
  const std::span<const Expression> elements = model_.elements(value);
  if (std::ssize(elements) != *declaration.length) {
    fail(declaration.value_position,
         fmt::format("{} has the index set 1..{}, but its value has length {}",
                     quoted(declaration.name), *declaration.length, elements.size()));
  }
  // The value may be another name's array, so converted elements go into a copy.
  const Mark copy = mark();
  for (std::size_t i = 0; i < elements.size(); ++i) {
    const Expression element = conform(declaration, elements[i], i + 1);
    if (element == elements[i]) continue;
    if (mark() == copy) stack_.insert(stack_.end(), elements.begin(), elements.end());
    stack_[static_cast<std::size_t>(copy) + i] = element;
  }
  return mark() == copy ? value : array(copy);
}

/// Converts a value to the declared type and holds it to the declared domain. `element_number` is
/// its place in the array, or 0 for a scalar.
Expression ModelBuilder::conform(const Declaration& declaration, Expression value,
                                 std::size_t element_number) {
  const DeclaredType& type = declaration.type;
  const bool is_scalar_variable = type.is_variable && element_number == 0;
  if (model_.is_infinite(value) && !is_scalar_variable &&
      (type.kind == Kind::integer || type.kind == Kind::floating)) {
    return value;
  }
  if (type.kind == Kind::floating && value.kind == Kind::integer) {
    value = pool_.floating(static_cast<double>(model_.integer(value)));
  } else if (type.kind == Kind::float_set && value.kind == Kind::int_set &&
             model_.int_set(value).empty()) {
    value = pool_.float_set({});
  }

  const bool fits =
      value.kind == Kind::variable
          ? type.is_variable && model_.variable(value).type == variable_type(type.kind)
          : value.kind == type.kind;
  if (!fits) {
    const std::string name = quoted(declaration.name);
    fail(declaration.value_position,
         element_number == 0 ? fmt::format("{} is declared as {}, but its value is {}", name,
                                           spelling(type), describe(value))
                             : fmt::format("{} is declared as an array of {}, but element {} is {}",
                                           name, spelling(type), element_number, describe(value)));
  }
  if (type.is_variable) check_limits(declaration, value, false);
  if (type.domain) restrict_to(*type.domain, value);
  return value;
}

void ModelBuilder::restrict_to(Expression domain, Expression value) {
  bool is_allowed = true;
  if (value.kind == Kind::variable) {
    Variable& variable = model_.variables_[Model::variable_index(value)];
    set_domain(variable, variable.domain ? pool_.intersection(*variable.domain, domain) : domain);
  } else if (value.kind == Kind::floating) {
    const double number = model_.floating(value);
    is_allowed = contains(model_.float_set(domain), FloatRange{number, number});
  } else if (value.kind == Kind::float_set) {
    is_allowed = contains(model_.float_set(domain), model_.float_set(value));
  } else if (value.kind == Kind::int_set) {
    is_allowed = contains(model_.int_set(domain), model_.int_set(value));
  } else {
    const std::int64_t number = model_.integer(value);
    is_allowed = contains(model_.int_set(domain), IntRange{number, number});
  }
  if (!is_allowed) model_.has_contradiction_ = true;
}

void ModelBuilder::set_domain(Variable& variable, Expression domain) {
  variable.domain = domain;
  // A set variable over an empty universe still has a value, the empty set.
  if (variable.type == Type::set) return;
  if (domain.kind == Kind::int_set ? model_.int_set(domain).empty()
                                   : model_.float_set(domain).empty()) {
    model_.has_contradiction_ = true;
  }
}

void ModelBuilder::apply_annotations(const Declaration& declaration, Expression value) {
  bool is_output = false;
  for (const ItemAnnotation& annotation : item_annotations_) {
    if (annotation.role == AnnotationRole::other) {
      if (!std::exchange(annotation_name(annotation.name).is_reported, true)) {
        model_.unknown_annotations_.emplace_back(annotation.name, annotation.position);
      }
    } else if (!std::exchange(is_output, true)) {
      add_output(declaration.name, value, output_index_sets(declaration, annotation));
    }
  }
  item_annotations_.clear();
  item_is_introduced_ = false;
  item_remarks_ = {};
}

std::vector<IntRange> ModelBuilder::output_index_sets(const Declaration& declaration,
                                                      const ItemAnnotation& annotation) const {
  const auto refuse = [&](std::string_view reason) {
    fail(annotation.position, fmt::format("{} on {} {}", model_.text(annotation.name),
                                          quoted(declaration.name), reason));
  };
  if (annotation.role == AnnotationRole::output_variable) {
    if (declaration.length) refuse("needs a single value; an array takes output_array");
    return {};
  }
  if (!declaration.length) refuse("needs an array; a single value takes output_var");

  constexpr std::string_view malformed = "needs one argument, a list of integer ranges";
  const std::span<const Expression> arguments =
      model_[model_.annotation(annotation.value).arguments];
  if (arguments.size() != 1 || arguments[0].kind != Kind::array) refuse(malformed);
  std::vector<IntRange> index_sets;
  for (const Expression set : model_.elements(arguments[0])) {
    const auto range = set.kind == Kind::int_set ? pool_.as_range(set) : std::nullopt;
    if (!range) refuse(malformed);
    index_sets.push_back(*range);
  }
  if (index_sets.empty()) refuse(malformed);
  if (!has_size(index_sets, *declaration.length)) {
    refuse(fmt::format("has index sets that do not match its length, {}", *declaration.length));
  }
  return index_sets;
}

void ModelBuilder::add_output(Name name, Expression value, std::vector<IntRange> index_sets) {
  const std::span<const Expression> printed =
      value.kind == Kind::array ? model_.elements(value) : std::span<const Expression>(&value, 1);
  for (const Expression element : printed) {
    if (element.kind != Kind::variable) continue;
    model_.variables_[Model::variable_index(element)].is_output = true;
  }
  model_.outputs_.push_back({name, value, std::move(index_sets)});
}

void ModelBuilder::list_outputs(std::span<const std::pair<Name, Position>> names) {
  std::vector<Output> annotated = std::exchange(model_.outputs_, {});
  std::unordered_map<Name, const Output*> annotated_by_name;
  for (const Output& output : annotated) annotated_by_name.emplace(output.name, &output);

  std::unordered_set<Name> listed;
  for (const auto& [name, position] : names) {
    const Expression value = look_up(name, position);
    if (!listed.insert(name).second) fail(position, quoted(name) + " is already an output");
    std::vector<IntRange> index_sets;
    if (const auto found = annotated_by_name.find(name); found != annotated_by_name.end()) {
      index_sets = found->second->index_sets;
    } else if (value.kind == Kind::array) {
      index_sets.push_back({1, std::ssize(model_.elements(value))});
    }
    add_output(name, value, std::move(index_sets));
  }
  for (Output& output : annotated) {
    if (!listed.contains(output.name)) model_.outputs_.push_back(std::move(output));
  }
}

}  // namespace facet::parser
