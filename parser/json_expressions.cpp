#include "parser/json_expressions.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "parser/escape.hpp"

namespace facet::parser {
namespace {

const char* describe(JsonKind kind) {
  // In the order of JsonKind.
  static constexpr const char* kinds[] = {"null",     "a Boolean", "an integer", "a float",
                                          "infinity", "a string",  "an array",   "an object"};
  return kinds[static_cast<int>(kind)];
}

bool is_number(JsonValue value) {
  return value.kind() == JsonKind::integer || value.kind() == JsonKind::floating ||
         value.kind() == JsonKind::infinity;
}

}  // namespace

void JsonExpressions::fail_kind(JsonValue value, JsonKind kind, std::string_view what) const {
  builder_.fail(value.position(), fmt::format("{} must be {}, but is {}", what, describe(kind),
                                              describe(value.kind())));
}

void JsonExpressions::fail_repeated(JsonValue key) const {
  builder_.fail(key.position(), fmt::format("the key \"{}\" is repeated", abridged(key.text())));
}

void JsonExpressions::find_members(JsonValue object, std::span<const std::string_view> keys,
                                   std::span<std::optional<JsonValue>> values) const {
  for (const JsonValue key : object) {
    const auto found = std::ranges::find(keys, key.text());
    if (found == keys.end()) continue;
    std::optional<JsonValue>& value = values[found - keys.begin()];
    if (value) fail_repeated(key);
    value = key.next();
  }
}

JsonValue JsonExpressions::required(std::optional<JsonValue> value, std::string_view key,
                                    JsonValue object, std::string_view what) const {
  if (!value) builder_.fail(object.position(), fmt::format("{} needs the key \"{}\"", what, key));
  return *value;
}

Name JsonExpressions::name(JsonValue value, std::string_view what) {
  const std::string_view text = expect(value, JsonKind::string, what).text();
  if (text.empty()) builder_.fail(value.position(), "a name cannot be empty");
  // A name may hold anything. Escaping it here makes it safe wherever it is printed.
  const auto is_plain = [](char c) { return c >= ' ' && c <= '~' && c != '\\'; };
  if (std::ranges::all_of(text, is_plain)) return builder_.intern(text);
  return builder_.intern(escaped(text, "\\"));
}

Expression JsonExpressions::expression(JsonValue value) {
  if (value.kind() == JsonKind::string) {
    return builder_.look_up(name(value, "a name"), value.position());
  }
  if (value.kind() != JsonKind::array) return literal(value);
  const ModelBuilder::Mark elements = builder_.mark();
  for (const JsonValue element : value) {
    builder_.push_element(expression(element), element.position());
  }
  return builder_.array(elements);
}

Expression JsonExpressions::literal(JsonValue value) {
  switch (value.kind()) {
    case JsonKind::boolean:
      return ExpressionPool::boolean(value.boolean());
    case JsonKind::integer:
      return builder_.pool().integer(value.integer());
    case JsonKind::floating:
    case JsonKind::infinity:
      return builder_.pool().floating(value.floating());
    case JsonKind::null:
      builder_.fail(value.position(), "null is not a FlatZinc value");
    default:
      break;
  }
  const auto [ranges, text] = members(value, "a literal", {"set", "string"});
  if (ranges && !text) return set_literal(*ranges);
  if (text && !ranges) return builder_.string(expect(*text, JsonKind::string, "\"string\"").text());
  builder_.fail(value.position(), R"(a literal needs either the key "set" or the key "string")");
}

Expression JsonExpressions::set_literal(JsonValue ranges) {
  Kind kind = Kind::int_set;
  for (const JsonValue range : expect(ranges, JsonKind::array, "\"set\"")) {
    const auto [min, max] = bounds(range);
    if (min.kind() == JsonKind::floating || max.kind() == JsonKind::floating) {
      kind = Kind::float_set;
    }
  }
  return set(ranges, kind, "\"set\"");
}

/// As a set of 0 and 1. None for anything but ranges of Booleans.
std::optional<Expression> JsonExpressions::boolean_set(JsonValue ranges) {
  if (ranges.kind() != JsonKind::array || ranges.begin() == ranges.end()) return std::nullopt;
  std::vector<Expression> ends;
  for (const JsonValue range : ranges) {
    if (range.kind() != JsonKind::array) return std::nullopt;
    for (const JsonValue end : range) {
      if (end.kind() != JsonKind::boolean) return std::nullopt;
      ends.push_back(builder_.pool().integer(end.boolean() ? 1 : 0));
    }
  }
  return builder_.pool().set_of(ends);
}

Expression JsonExpressions::set(JsonValue ranges, Kind kind, std::string_view what) {
  expect(ranges, JsonKind::array, what);
  const auto tidy = [](auto& intervals) {
    std::erase_if(intervals, [](auto interval) { return interval.max < interval.min; });
    normalise(intervals);
  };
  if (kind == Kind::float_set) {
    float_ranges_.clear();
    for (const JsonValue range : ranges) float_ranges_.push_back(float_range(range));
    tidy(float_ranges_);
    return builder_.pool().float_set(float_ranges_);
  }
  int_ranges_.clear();
  for (const JsonValue range : ranges) int_ranges_.push_back(int_range(range));
  // A lone range keeps its bounds even if it is empty, since it may be printed as an index set.
  if (int_ranges_.size() == 1) {
    return builder_.pool().int_range(int_ranges_[0].min, int_ranges_[0].max);
  }
  tidy(int_ranges_);
  return builder_.pool().int_set(int_ranges_);
}

JsonExpressions::Bounds JsonExpressions::bounds(JsonValue range) const {
  if (range.kind() == JsonKind::array && range.begin() != range.end()) {
    const JsonValue min = *range.begin();
    const JsonValue max = min.next();
    if (max != range.next() && max.next() == range.next() && is_number(min) && is_number(max)) {
      if (min.kind() == JsonKind::infinity && min.floating() > 0) {
        builder_.fail(min.position(), "a range cannot start at infinity");
      }
      if (max.kind() == JsonKind::infinity && max.floating() < 0) {
        builder_.fail(max.position(), "a range cannot end at -infinity");
      }
      return {min, max};
    }
  }
  builder_.fail(range.position(), "a range must be an array of two numbers");
}

IntRange JsonExpressions::int_range(JsonValue range) const {
  const auto [min, max] = bounds(range);

  const auto value = [this](JsonValue bound, int sign) {
    if (bound.kind() == JsonKind::infinity) return sign * builder_.infinite_bound();
    return expect(bound, JsonKind::integer, "a bound of an integer domain").integer();
  };
  IntRange result{value(min, -1), value(max, 1)};
  if (min.kind() == JsonKind::infinity) result.min = std::min(result.min, result.max);
  if (max.kind() == JsonKind::infinity) result.max = std::max(result.min, result.max);
  return result;
}

FloatRange JsonExpressions::float_range(JsonValue range) const {
  const auto [min, max] = bounds(range);
  const auto value = [](JsonValue bound) {
    return bound.kind() == JsonKind::integer ? static_cast<double>(bound.integer())
                                             : bound.floating();
  };
  return {value(min), value(max)};
}

void JsonExpressions::annotate(std::optional<JsonValue> annotations) {
  if (!annotations) return;
  for (const JsonValue annotation : expect(*annotations, JsonKind::array, "\"ann\"")) {
    if (annotation.kind() == JsonKind::string) {
      builder_.begin_annotation(name(annotation, "an annotation"), annotation.position());
      builder_.end_annotation(builder_.mark());
    } else if (annotation.kind() == JsonKind::object) {
      const auto [id, arguments] = members(annotation, "an annotation", {"id", "args"});
      builder_.begin_annotation(name(required(id, "id", annotation, "an annotation"), "\"id\""),
                                annotation.position());
      builder_.end_annotation(annotation_arguments(arguments, annotation));
    } else {
      builder_.fail(annotation.position(),
                    fmt::format("an annotation must be a string or an object, but is {}",
                                describe(annotation.kind())));
    }
  }
}

ModelBuilder::Mark JsonExpressions::annotation_arguments(std::optional<JsonValue> arguments,
                                                         JsonValue call) {
  const JsonValue list = required(arguments, "args", call, "an annotation");
  const ModelBuilder::Mark start = builder_.mark();
  for (const JsonValue argument : expect(list, JsonKind::array, "\"args\"")) {
    builder_.push(annotation_argument(argument));
  }
  return start;
}

Expression JsonExpressions::annotation_argument(JsonValue value) {
  if (value.kind() == JsonKind::string) {
    return builder_.look_up_in_annotation(name(value, "a name"));
  }
  if (value.kind() == JsonKind::array) {
    const ModelBuilder::Mark elements = builder_.mark();
    for (const JsonValue element : value) builder_.push(annotation_argument(element));
    return builder_.array(elements);
  }
  if (value.kind() == JsonKind::null) {
    return builder_.nested_annotation(builder_.intern("<>"), builder_.mark());
  }
  if (value.kind() != JsonKind::object) return literal(value);
  const auto [id, arguments, ranges] = members(value, "an annotation", {"id", "args", "set"});
  if (const auto booleans = ranges ? boolean_set(*ranges) : std::nullopt) return *booleans;
  if (!id && !arguments) return literal(value);
  const Name callee = name(required(id, "id", value, "an annotation"), "\"id\"");
  return builder_.nested_annotation(callee, annotation_arguments(arguments, value));
}

}  // namespace facet::parser
