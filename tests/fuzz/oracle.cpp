#include "tests/fuzz/oracle.hpp"

#include <cstdio>
#include <cstdlib>

#include "parser/escape.hpp"
#include "parser/json_reader.hpp"
#include "parser/text_reader.hpp"
#include "parser/wrong_file.hpp"

namespace facet::parser::fuzz {
namespace {

void require(bool holds, const char* promise) {
  if (holds) return;
  std::fprintf(stderr, "broken promise: %s\n", promise);
  std::abort();
}

void check_printable(std::string_view text) {
  require(escaped(text) == text, "names and messages have no control characters");
}

template <class Number>
void check_ranges(std::span<const Interval<Number>> ranges) {
  for (std::size_t i = 0; i < ranges.size(); ++i) {
    require(ranges[i].min <= ranges[i].max, "no range is empty");
    require(i == 0 || ranges[i - 1].max < ranges[i].min, "ranges ascend");
  }
}

/// Reads all that a handle leads to, so that the sanitizers see a bad one.
void check(const Model& model, Expression e, bool is_in_annotation = false) {
  switch (e.kind) {
    case Kind::boolean:
      return require(model.integer(e) == 0 || model.integer(e) == 1, "a Boolean is 0 or 1");
    case Kind::integer:
      return require(e.is_inline || model.integer(e) != 0, "small integers are inline");
    case Kind::floating:
      return require(model.floating(e) == model.floating(e), "a float is a number");
    case Kind::int_set:
      return check_ranges(model.int_set(e));
    case Kind::float_set:
      return check_ranges(model.float_set(e));
    case Kind::string:
      return check_printable(escaped(model.string(e)));
    case Kind::variable:
      return require(Model::variable_index(e) < model.variables().size(), "a variable exists");
    case Kind::array:
      for (const Expression element : model.elements(e)) {
        require(is_in_annotation || element.kind != Kind::array, "arrays do not nest");
        check(model, element, is_in_annotation);
      }
      return;
    case Kind::annotation:
      require(is_in_annotation && !e.is_inline, "every name is resolved");
      check_printable(model.text(model.annotation(e).name));
      for (const Expression part : model[model.annotation(e).arguments]) check(model, part, true);
  }
}

void check(const Model& model) {
  for (const Variable& variable : model.variables()) {
    check_printable(model.text(variable.name));
    if (!variable.domain) continue;
    check(model, *variable.domain);
    const Kind kind = variable.type == Type::floating ? Kind::float_set : Kind::int_set;
    require(variable.domain->kind == kind, "a domain has its variable's type");
    if (kind == Kind::float_set) continue;
    for (const IntRange range : model.int_set(*variable.domain)) {
      require(range.min >= -largest_value && range.max <= largest_value, "a domain is in range");
    }
  }
  for (const Constraint& constraint : model.constraints()) {
    check_printable(model.text(constraint.name));
    for (const Expression e : model[constraint.arguments]) check(model, e);
    for (const Expression e : model[constraint.annotations]) check(model, e, true);
  }
  for (const Output& output : model.outputs()) {
    check_printable(model.text(output.name));
    check(model, output.value);
    require(output.index_sets.empty() == (output.value.kind != Kind::array),
            "just the arrays have index sets");
  }
  check(model, model.solve().objective);
  for (const Expression e : model[model.solve().annotations]) check(model, e, true);
}

}  // namespace

void check_reading(Format format, const std::uint8_t* data, std::size_t size) {
  Source source(std::string_view(reinterpret_cast<const char*>(data), size), "f");
  try {
    check(format == Format::json ? read_json(source) : TextReader(source).read());
  } catch (const InputError& error) {
    const std::string_view message = error.what();
    require(message.starts_with("f:") && message[2] > '0' && message[2] <= '9',
            "an error has a position");
    check_printable(message);
    check_printable(minizinc_advice(source.name(), source.opening()));
  }
}

}  // namespace facet::parser::fuzz
