// Turns the sections of a FlatZinc-JSON model into items for the ModelBuilder.
//
// An item is built as soon as it is read, provided that all it may name has been built. That always
// holds in the order MiniZinc writes. In any other order, items wait in the tree until the end.

#include "parser/json_reader.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "parser/escape.hpp"
#include "parser/json_expressions.hpp"
#include "parser/json_scanner.hpp"

namespace facet::parser {
namespace {

enum class Section : std::uint8_t { variables, arrays, constraints, output, solve, version, other };

struct SectionForm {
  std::string_view key;
  JsonKind kind;
};

/// In the order of Section.
constexpr SectionForm section_forms[] = {
    {"variables", JsonKind::object}, {"arrays", JsonKind::object}, {"constraints", JsonKind::array},
    {"output", JsonKind::array},     {"solve", JsonKind::object},  {"version", JsonKind::string},
};

class JsonReader final : public JsonListener {
 public:
  JsonReader(Source& source, Remarking remarking)
      : source_(source), builder_(source.name(), source.size(), remarking) {}

  Model read();

 private:
  void begin_section(JsonValue key) override;
  bool take_item(JsonValue item) override;

  JsonValue section(Section which, JsonValue root) const;
  bool was_seen(Section which) const { return sections_[static_cast<int>(which)].has_value(); }
  void check_version(JsonValue version) const;
  std::optional<JsonValue> awaited_name(JsonValue variable_key);
  void add_waiting_aliases(JsonValue variables);
  void add_variable(JsonValue key);
  Kind variable_kind(JsonValue type) const;
  void mark_if_set(std::optional<JsonValue> flag, std::string_view what, Name annotation);
  void add_array(JsonValue key);
  void add_constraint(JsonValue constraint);
  void set_outputs(JsonValue names);
  void set_solve(JsonValue solve);

  Source& source_;
  ModelBuilder builder_;
  JsonExpressions json_{builder_};
  Name introduced_ = builder_.intern("var_is_introduced");
  Name defined_ = builder_.intern("is_defined_var");
  Section current_ = Section::other;
  std::array<std::optional<JsonValue>, std::size(section_forms)> sections_;
  bool declarations_wait_ = false;
};

Model JsonReader::read() {
  JsonTree tree;
  scan_json(source_, *this, tree);
  const JsonValue root(tree, 0);
  add_waiting_aliases(section(Section::variables, root));
  for (const JsonValue key : section(Section::arrays, root)) add_array(key);
  for (const JsonValue constraint : section(Section::constraints, root)) add_constraint(constraint);
  set_outputs(section(Section::output, root));
  set_solve(section(Section::solve, root));
  return builder_.finish(root.position());
}

JsonValue JsonReader::section(Section which, JsonValue root) const {
  const auto index = static_cast<std::size_t>(which);
  return json_.required(sections_[index], section_forms[index].key, root, "the model");
}

void JsonReader::begin_section(JsonValue key) {
  const auto* form = std::ranges::find(section_forms, key.text(), &SectionForm::key);
  const auto index = form - std::begin(section_forms);
  current_ = static_cast<Section>(index);
  if (current_ == Section::other) return;
  if (was_seen(current_)) json_.fail_repeated(key);
  sections_[index] = json_.expect(key.next(), form->kind, fmt::format("\"{}\"", form->key));
  if (current_ == Section::version) check_version(key.next());
}

bool JsonReader::take_item(JsonValue item) {
  const bool has_variables = was_seen(Section::variables) && !declarations_wait_;
  switch (current_) {
    case Section::variables:
      if (awaited_name(item)) break;
      add_variable(item);
      return true;
    case Section::arrays:
      if (!has_variables) break;
      add_array(item);
      return true;
    case Section::constraints:
      if (!has_variables || !was_seen(Section::arrays)) return false;
      add_constraint(item);
      return true;
    default:
      return current_ == Section::other;
  }
  declarations_wait_ = true;
  return false;
}

void JsonReader::check_version(JsonValue version) const {
  if (version.text() == "1" || version.text().starts_with("1.")) return;
  builder_.fail(version.position(),
                fmt::format("FlatZinc-JSON version \"{}\" is not supported; only version 1 is",
                            abridged(version.text())));
}

/// The name that this variable is an alias of, if that is not declared yet.
std::optional<JsonValue> JsonReader::awaited_name(JsonValue variable_key) {
  const auto [value] = json_.members(variable_key.next(), "a variable", {"rhs"});
  if (!value || value->kind() != JsonKind::string) return std::nullopt;
  return builder_.is_declared(json_.name(*value, "\"rhs\"")) ? std::nullopt : value;
}

/// Aliases make no variables, so declaring them late leaves the order of variables as it is.
void JsonReader::add_waiting_aliases(JsonValue variables) {
  enum class Progress : std::uint8_t { waiting, started, added };
  struct Alias {
    JsonValue key;
    Progress progress = Progress::waiting;
  };
  std::unordered_map<std::string_view, Alias> aliases;
  for (const JsonValue key : variables) {
    if (!aliases.emplace(key.text(), Alias{key}).second) {
      builder_.fail(key.position(), fmt::format("'{}' is already declared", abridged(key.text())));
    }
  }
  // A chain of aliases may be as long as the model, so it is followed without recursion.
  std::vector<Alias*> chain;
  for (const JsonValue key : variables) {
    Alias* alias = &aliases.at(key.text());
    while (alias->progress != Progress::added) {
      if (std::exchange(alias->progress, Progress::started) == Progress::started) {
        builder_.fail(alias->key.position(), fmt::format("'{}' is defined in terms of itself",
                                                         abridged(alias->key.text())));
      }
      chain.push_back(alias);
      const std::optional<JsonValue> target = awaited_name(alias->key);
      const auto found = target ? aliases.find(target->text()) : aliases.end();
      if (found == aliases.end()) break;
      alias = &found->second;
    }
    for (; !chain.empty(); chain.pop_back()) {
      add_variable(chain.back()->key);
      chain.back()->progress = Progress::added;
    }
  }
}

void JsonReader::add_variable(JsonValue key) {
  const JsonValue object = key.next();
  const auto [type, domain, introduced, defined, annotations, value] = json_.members(
      object, "a variable", {"type", "domain", "introduced", "defined", "ann", "rhs"});
  Declaration declaration;
  declaration.name = json_.name(key, "a name");
  declaration.position = key.position();
  declaration.type.kind = variable_kind(json_.required(type, "type", object, "a variable"));
  declaration.type.is_variable = true;
  if (domain) {
    const Kind kind = declaration.type.kind == Kind::floating ? Kind::float_set : Kind::int_set;
    Expression values = json_.set(*domain, kind, "\"domain\"");
    if (declaration.type.kind == Kind::boolean) {
      values = builder_.pool().intersection(values, builder_.pool().int_range(0, 1));
    }
    declaration.type.domain = values;
  }
  if (value) {
    declaration.value = json_.expression(*value);
    declaration.value_position = value->position();
  }
  mark_if_set(introduced, "\"introduced\"", introduced_);
  mark_if_set(defined, "\"defined\"", defined_);
  json_.annotate(annotations);
  builder_.declare(declaration);
}

Kind JsonReader::variable_kind(JsonValue type) const {
  const std::string_view text = json_.expect(type, JsonKind::string, "\"type\"").text();
  if (text == "bool") return Kind::boolean;
  if (text == "int") return Kind::integer;
  if (text == "float") return Kind::floating;
  if (text == "set of int") return Kind::int_set;
  builder_.fail(type.position(),
                fmt::format(R"("type" must be "bool", "int", "float" or "set of int", but is "{}")",
                            abridged(text)));
}

/// Annotates the next item if the flag is true.
void JsonReader::mark_if_set(std::optional<JsonValue> flag, std::string_view what,
                             Name annotation) {
  if (!flag || !json_.expect(*flag, JsonKind::boolean, what).boolean()) return;
  builder_.begin_annotation(annotation, flag->position());
  builder_.end_annotation(builder_.mark());
}

void JsonReader::add_array(JsonValue key) {
  const JsonValue object = key.next();
  const auto [elements, introduced, defined, annotations] =
      json_.members(object, "an array declaration", {"a", "introduced", "defined", "ann"});
  const JsonValue list = json_.required(elements, "a", object, "an array declaration");
  const Expression value = json_.expression(json_.expect(list, JsonKind::array, "\"a\""));
  mark_if_set(introduced, "\"introduced\"", introduced_);
  mark_if_set(defined, "\"defined\"", defined_);
  json_.annotate(annotations);
  builder_.declare_untyped_array(json_.name(key, "a name"), key.position(), value, list.position());
}

void JsonReader::add_constraint(JsonValue constraint) {
  const auto [id, arguments, annotations, defines] =
      json_.members(constraint, "a constraint", {"id", "args", "ann", "defines"});
  const Name name = json_.name(json_.required(id, "id", constraint, "a constraint"), "\"id\"");
  const JsonValue list = json_.required(arguments, "args", constraint, "a constraint");
  const ModelBuilder::Mark start = builder_.mark();
  for (const JsonValue argument : json_.expect(list, JsonKind::array, "\"args\"")) {
    builder_.push(json_.expression(argument));
  }
  if (defines) json_.expect(*defines, JsonKind::string, "\"defines\"");
  if (defines && builder_.keeps_remarks()) {
    builder_.begin_annotation(builder_.intern("defines_var"), defines->position());
    const ModelBuilder::Mark variable = builder_.mark();
    builder_.push(builder_.look_up_in_annotation(builder_.intern(defines->text())));
    builder_.end_annotation(variable);
  }
  json_.annotate(annotations);
  builder_.add_constraint(name, start, constraint.position());
}

void JsonReader::set_outputs(JsonValue names) {
  std::vector<std::pair<Name, Position>> outputs;
  for (const JsonValue name : names) {
    outputs.emplace_back(json_.name(name, "an output"), name.position());
  }
  builder_.list_outputs(outputs);
}

void JsonReader::set_solve(JsonValue solve) {
  const auto [method, objective, annotations] =
      json_.members(solve, "\"solve\"", {"method", "objective", "ann"});
  const JsonValue word = json_.required(method, "method", solve, "\"solve\"");
  const std::string_view text = json_.expect(word, JsonKind::string, "\"method\"").text();
  Goal goal = Goal::satisfy;
  Expression value;
  if (text == "minimize" || text == "maximize") {
    goal = text == "minimize" ? Goal::minimize : Goal::maximize;
    value = json_.expression(json_.required(objective, "objective", solve, "\"solve\""));
  } else if (text != "satisfy") {
    builder_.fail(
        word.position(),
        fmt::format(R"("method" must be "satisfy", "minimize" or "maximize", but is "{}")",
                    abridged(text)));
  }
  json_.annotate(annotations);
  builder_.set_solve(goal, value, solve.position());
}

}  // namespace

Model read_json(Source& source, Remarking remarking) {
  return JsonReader(source, remarking).read();
}

}  // namespace facet::parser
