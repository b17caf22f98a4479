#include "solver/flatzinc/solution_text.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>

#include <fmt/format.h>

#include "parser/escape.hpp"

namespace facet::flatzinc {
namespace {

using parser::Expression;
using parser::Kind;
using parser::Model;

class Formatter {
 public:
  Formatter(const Model& model, const Variables& variables, std::string& text,
            const ShownFloats* grid = nullptr)
      : model_(model), variables_(variables), text_(text), grid_(grid) {}

  void add_output(const parser::Output& output) {
    text_ += printed_name(model_.text(output.name));
    text_ += " = ";
    output.value.kind == Kind::array ? add_array(output) : add_scalar(output.value);
    text_ += ";\n";
  }

 private:
  /// MiniZinc before 2.7.8 needs the index sets spelt out.
  void add_array(const parser::Output& output) {
    fmt::format_to(std::back_inserter(text_), "array{}d(", output.index_sets.size());
    for (const parser::IntRange indices : output.index_sets) {
      fmt::format_to(std::back_inserter(text_), "{}..{}, ", indices.min, indices.max);
    }
    text_ += '[';
    std::string_view separator;
    for (const Expression element : model_.elements(output.value)) {
      text_ += std::exchange(separator, ", ");
      add_scalar(element);
    }
    text_ += "])";
  }

  void add_scalar(Expression e) {
    if (e.kind == Kind::int_set) return add_set(ranges_of(model_, e));
    if (e.kind == Kind::variable && model_.variable(e).type == parser::Type::set) {
      return add_set(to_vector(variables_.set(Model::variable_index(e)).lower()));
    }
    if (e.kind == Kind::string) return add_string(model_.string(e));
    if (e.kind == Kind::float_set) return add_float_set(model_.float_set(e));
    if (e.kind == Kind::floating) return add_float(model_.floating(e));
    if (e.kind == Kind::variable && model_.variable(e).type == parser::Type::floating) {
      const FloatVar x = variables_.floating(Model::variable_index(e));
      return add_float(grid_ == nullptr ? x.first() : grid_->step_of(x));
    }
    if (e.kind != Kind::variable) return add_number(model_.integer(e), e.kind == Kind::boolean);
    add_number(variables_.value(Model::variable_index(e)),
               model_.variable(e).type == parser::Type::boolean);
  }

  /// FlatZinc has ranges and lists. MiniZinc also reads a union, which keeps a huge set short.
  void add_set(const std::vector<Range>& ranges) {
    constexpr Value longest_list = 10'000;
    const auto is_long = [](Range range) { return Wide{range.max} - range.min >= longest_list; };
    std::string_view separator;
    if ((ranges.size() == 1 && ranges[0].min < ranges[0].max) ||
        std::any_of(ranges.begin(), ranges.end(), is_long)) {
      for (const Range range : ranges) {
        fmt::format_to(std::back_inserter(text_), "{}{}..{}", std::exchange(separator, " union "),
                       range.min, range.max);
      }
      return;
    }
    text_ += '{';
    for (const Range range : ranges) {
      for (Value i = 0; i < range.size(); ++i) {
        fmt::format_to(std::back_inserter(text_), "{}{}", std::exchange(separator, ","),
                       range.min + i);
      }
    }
    text_ += '}';
  }

  void add_float_set(std::span<const parser::FloatRange> ranges) {
    if (ranges.empty()) text_ += "{}";
    std::string_view separator;
    for (const parser::FloatRange range : ranges) {
      text_ += std::exchange(separator, " union ");
      text_ += float_text(range.min) + ".." + float_text(range.max);
    }
  }

  void add_string(std::string_view text) { text_ += '"' + parser::escaped(text, "\"\\") + '"'; }

  void add_float(double value) { text_ += float_text(value); }

  void add_number(Value value, bool is_boolean) {
    text_ += is_boolean ? (value != 0 ? "true" : "false") : fmt::format_int(value).c_str();
  }

  const Model& model_;
  const Variables& variables_;
  std::string& text_;
  const ShownFloats* grid_;
};

}  // namespace

void format_solution(const Model& model, const Variables& variables, std::string& text) {
  text.clear();
  Formatter formatter(model, variables, text);
  for (const parser::Output& output : model.outputs()) formatter.add_output(output);
  text += "----------\n";
}

std::string solution_key(const Model& model, const Variables& variables,
                         const ShownFloats& floats) {
  std::string key;
  Formatter formatter(model, variables, key, &floats);
  for (const parser::Output& output : model.outputs()) formatter.add_output(output);
  return key;
}

std::string printed_name(std::string_view name) {
  const auto is_plain = [](unsigned char c) {
    return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '_' ||
           c > 0x7f;
  };
  const bool has_quotes = name.starts_with('\'') && name.find('\'', 1) == name.size() - 1;
  if (has_quotes || std::all_of(name.begin(), name.end(), is_plain)) return std::string(name);
  return fmt::format("'{}'", parser::escaped(name, "'"));
}

std::string float_text(double value) {
  if (std::isinf(value)) return value < 0 ? "-infinity" : "infinity";
  std::string text = fmt::format("{}", value);
  if (text.find('.') == std::string::npos) text.insert(std::min(text.find('e'), text.size()), ".0");
  return text;
}

}  // namespace facet::flatzinc
