#include "parser/model_builder.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "parser/capacity.hpp"

namespace facet::parser {

ModelBuilder::ModelBuilder(const std::string& file_name, std::size_t input_size,
                           Remarking remarking)
    : remarking_(remarking) {
  model_.file_name_ = file_name;
  // A vector that doubles touches twice the memory that it ends up using, while room that is
  // reserved and never written costs only address space. These ratios cover typical files.
  const std::size_t size = std::min(input_size, std::size_t{1} << 29);
  const std::size_t items = size / 48;
  model_.variables_.reserve(items);
  model_.constraints_.reserve(items);
  model_.slices_.reserve(items);
  model_.names_.reserve(items);
  values_.reserve(items);
  model_.expressions_.reserve(size / 12);
  model_.characters_.reserve(size / 6);
}

void ModelBuilder::fail(Position position, std::string_view message) const {
  throw InputError(model_.file_name(), position, message);
}

void ModelBuilder::fail_undeclared(Name name, Position position) const {
  fail(position, quoted(name) + " is not declared");
}

void ModelBuilder::fail_repeated(const Declaration& declaration) const {
  fail(declaration.position, quoted(declaration.name) + " is already declared");
}

std::string ModelBuilder::quoted(Name name) const { return fmt::format("'{}'", model_.text(name)); }

std::string ModelBuilder::describe(Expression value) const {
  // In the order of Kind and of Type.
  static constexpr const char* kinds[] = {"a Boolean",         "an integer",      "a float",
                                          "a set of integers", "a set of floats", "a string",
                                          "a variable",        "an array",        "an annotation"};
  static constexpr const char* variables[] = {"a Boolean variable", "an integer variable",
                                              "a float variable", "a set variable"};
  if (value.kind == Kind::variable) return variables[static_cast<int>(model_.variable(value).type)];
  return kinds[static_cast<int>(value.kind)];
}

Expression ModelBuilder::string(std::string_view text) {
  if (open_annotation_.role == AnnotationRole::descriptive && !keeps_remarks()) return {};
  return pool_.handle(Kind::string, static_cast<std::size_t>(names_.append(text)));
}

Expression ModelBuilder::look_up_in_annotation(Name name) {
  if (const Expression* value = find(name)) return *value;
  std::optional<Expression>& annotation = annotation_name(name).as_argument;
  if (!annotation) annotation = pool_.annotation(name, {});
  return *annotation;
}

Expression ModelBuilder::element(Name name, std::int64_t index, Position position) const {
  const Expression value = look_up(name, position);
  if (value.kind != Kind::array) {
    fail(position, fmt::format("{} is {}, not an array", quoted(name), describe(value)));
  }
  const std::span<const Expression> elements = model_.elements(value);
  if (index < 1 || index > std::ssize(elements)) {
    fail(position, fmt::format("index {} is outside the index set 1..{} of {}", index,
                               elements.size(), quoted(name)));
  }
  return elements[static_cast<std::size_t>(index - 1)];
}

std::span<const Expression> ModelBuilder::members(Mark mark) const {
  return std::span(stack_).subspan(static_cast<std::size_t>(mark));
}

Expression ModelBuilder::array(Mark elements) {
  const Expression result = pool_.array(members(elements));
  pop(elements);
  return result;
}

Expression ModelBuilder::set(Mark numbers) {
  const Expression result = pool_.set_of(members(numbers));
  pop(numbers);
  return result;
}

Expression ModelBuilder::set_union(Mark sets, Position position) {
  const std::span<const Expression> parts = members(sets);
  for (const Expression part : parts) {
    if (part.kind != parts.front().kind) fail(position, "a union mixes integers and floats");
  }
  const Expression result = pool_.union_of(parts);
  pop(sets);
  return result;
}

Expression ModelBuilder::nested_annotation(Name name, Mark arguments) {
  if (members(arguments).empty()) return bare_annotation(name);
  const Expression result = pool_.annotation(name, members(arguments));
  pop(arguments);
  return result;
}

ModelBuilder::AnnotationName& ModelBuilder::annotation_name(Name name) {
  const auto index = static_cast<std::size_t>(name);
  if (index >= annotation_name_numbers_.size()) annotation_name_numbers_.resize(index + 1);
  std::uint32_t& number = annotation_name_numbers_[index];
  if (number == 0) {
    annotation_names_.emplace_back().role = annotation_role(model_.text(name));
    number = static_cast<std::uint32_t>(annotation_names_.size());
  }
  return annotation_names_[number - 1];
}

Expression ModelBuilder::bare_annotation(Name name) {
  std::optional<Expression>& bare = annotation_name(name).bare;
  if (!bare) bare = pool_.annotation(name, {});
  return *bare;
}

void ModelBuilder::begin_annotation(Name name, Position position) {
  open_annotation_ = {name, annotation_name(name).role, position, {}};
}

void ModelBuilder::note_remark(std::span<const Expression> arguments) {
  const std::string_view name = model_.text(open_annotation_.name);
  if (name == "var_is_introduced") item_remarks_.is_made_up = true;
  if (arguments.size() != 1) return;
  if (name == "defines_var" && arguments[0].kind == Kind::variable)
    item_remarks_.defined_variable = Model::variable_index(arguments[0]);
  if (arguments[0].kind != Kind::string || model_.string(arguments[0]).empty()) return;
  const auto text = static_cast<Name>(arguments[0].payload);
  if (name == "mzn_path" && !item_remarks_.path) item_remarks_.path = text;
  if (name == "mzn_constraint_name") item_remarks_.constraint_name = text;
  if (name == "mzn_expression_name") item_remarks_.expression_name = text;
}

void ModelBuilder::end_annotation(Mark arguments) {
  if (keeps_remarks()) note_remark(members(arguments));
  if (open_annotation_.role == AnnotationRole::introduced) {
    item_is_introduced_ = true;
  } else if (open_annotation_.role != AnnotationRole::descriptive) {
    open_annotation_.value = nested_annotation(open_annotation_.name, arguments);
    item_annotations_.push_back(open_annotation_);
  }
  pop(arguments);
  open_annotation_.role = AnnotationRole::other;
}

Slice ModelBuilder::take_annotations() {
  item_is_introduced_ = false;
  item_remarks_ = {};
  if (item_annotations_.empty()) return {};
  const Mark start = mark();
  for (const ItemAnnotation& annotation : item_annotations_) push(annotation.value);
  item_annotations_.clear();
  const Slice result = pool_.list(members(start));
  pop(start);
  return result;
}

void ModelBuilder::add_constraint(Name name, Mark arguments, Position position) {
  if (model_.constraints_.size() == most_constraints) {
    fail(position, fmt::format("a model may have at most {} constraints", most_constraints));
  }
  const Slice slice = pool_.list(members(arguments));
  pop(arguments);
  if (keeps_remarks()) model_.constraint_remarks_.push_back(item_remarks_);
  model_.constraints_.push_back({name, slice, take_annotations(), position});
}

void ModelBuilder::set_solve(Goal goal, Expression objective, Position position) {
  if (has_solve_) {
    fail(position,
         fmt::format("a second solve item; the first is on line {}", model_.solve_.position.line));
  }
  has_solve_ = true;
  model_.solve_ = {goal, objective, take_annotations(), position};
}

void ModelBuilder::check_objective() const {
  const Expression objective = model_.solve_.objective;
  const Position position = model_.solve_.position;
  const bool is_number = objective.kind == Kind::variable
                             ? model_.variable(objective).type != Type::set
                             : objective.kind == Kind::boolean || objective.kind == Kind::integer ||
                                   objective.kind == Kind::floating;
  if (!is_number) fail(position, "the objective must be a number, but is " + describe(objective));
  if (model_.is_infinite(objective)) {
    fail(position, "the objective cannot be infinite");
  }
}

Model ModelBuilder::finish(Position end) {
  resolve_forward_references();
  if (!has_solve_) fail(end, "the file ends without a solve item");
  if (model_.solve_.goal != Goal::satisfy) check_objective();
  return std::move(model_);
}

}  // namespace facet::parser
