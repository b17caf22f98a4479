#include "solver/flatzinc/print/outputs.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>

#include <fmt/format.h>

#include "parser/escape.hpp"

namespace facet::flatzinc {
namespace {

void append_integer(Value value, bool is_boolean, std::string& text) {
  const fmt::format_int digits(value);
  text += !is_boolean  ? std::string_view(digits.data(), digits.size())
          : value != 0 ? "true"
                       : "false";
}

/// FlatZinc has ranges and lists. MiniZinc also reads a union, which keeps a huge set short.
void append_set(const auto& ranges, std::string& text) {
  constexpr Value longest_list = 10'000;
  const auto is_long = [](auto range) { return Wide{range.max} - range.min >= longest_list; };
  std::string_view separator;
  if ((ranges.size() == 1 && ranges[0].min < ranges[0].max) ||
      std::ranges::any_of(ranges, is_long)) {
    for (const auto [min, max] : ranges)
      fmt::format_to(std::back_inserter(text), "{}{}..{}", std::exchange(separator, " union "), min,
                     max);
    return;
  }
  text += '{';
  for (const auto [min, max] : ranges) {
    for (Value i = 0; i <= max - min; ++i)
      fmt::format_to(std::back_inserter(text), "{}{}", std::exchange(separator, ","), min + i);
  }
  text += '}';
}

void append_float_set(std::span<const parser::FloatRange> ranges, std::string& text) {
  if (ranges.empty()) text += "{}";
  std::string_view separator;
  for (const parser::FloatRange range : ranges) {
    text += std::exchange(separator, " union ");
    text += number_text(range.min) + ".." + number_text(range.max);
  }
}

}  // namespace

Outputs::Outputs(const parser::Model& source) {
  for (const parser::Output& output : source.outputs()) {
    text_ += printed_name(source.text(output.name)) + " = ";
    output.value.kind == parser::Kind::array ? add_array(source, output)
                                             : add_scalar(source, output.value);
    text_ += ";\n";
  }
  text_ += "----------\n";
}

/// MiniZinc before 2.7.8 needs the index sets spelt out.
void Outputs::add_array(const parser::Model& source, const parser::Output& output) {
  text_ += fmt::format("array{}d(", output.index_sets.size());
  for (const parser::IntRange indices : output.index_sets)
    text_ += fmt::format("{}..{}, ", indices.min, indices.max);
  text_ += '[';
  std::string_view separator;
  for (const parser::Expression element : source.elements(output.value)) {
    text_ += std::exchange(separator, ", ");
    add_scalar(source, element);
  }
  text_ += "])";
}

void Outputs::add_scalar(const parser::Model& source, parser::Expression e) {
  switch (e.kind) {
    case parser::Kind::variable:
      return gaps_.push_back({text_.size(),
                              static_cast<model::VariableIndex>(parser::Model::variable_index(e)),
                              source.variable(e).type});
    case parser::Kind::int_set:
      return append_set(source.int_set(e), text_);
    case parser::Kind::float_set:
      return append_float_set(source.float_set(e), text_);
    case parser::Kind::string:
      text_ += '"' + parser::escaped(source.string(e), "\"\\") + '"';
      return;
    case parser::Kind::floating:
      text_ += number_text(source.floating(e));
      return;
    default:
      return append_integer(source.integer(e), e.kind == parser::Kind::boolean, text_);
  }
}

std::string Outputs::text_of(const model::Assignment& solution) const {
  std::string text;
  text.reserve(text_.size() + 4 * gaps_.size());
  std::size_t copied = 0;
  for (const auto [place, x, type] : gaps_) {
    text.append(text_, copied, place - copied);
    copied = place;
    if (type == parser::Type::set) {
      append_set(solution.elements(x), text);
    } else if (type == parser::Type::floating) {
      text += number_text(solution.real(x));
    } else {
      append_integer(solution.integer(x), type == parser::Type::boolean, text);
    }
  }
  text.append(text_, copied);
  return text;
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

std::string number_text(parallel::Number number) {
  if (const auto* whole = std::get_if<Value>(&number)) return fmt::to_string(*whole);
  const double value = std::get<double>(number);
  if (std::isinf(value)) return value < 0 ? "-infinity" : "infinity";
  std::string text = fmt::format("{}", value);
  if (text.find('.') == std::string::npos) text.insert(std::min(text.find('e'), text.size()), ".0");
  return text;
}

}  // namespace facet::flatzinc
