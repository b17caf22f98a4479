#pragma once

#include <array>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "parser/json_tree.hpp"
#include "parser/model_builder.hpp"

namespace facet::parser {

/// Checks the shapes of FlatZinc-JSON's values and builds their expressions. In messages, `what`
/// names the value at fault.
class JsonExpressions {
 public:
  explicit JsonExpressions(ModelBuilder& builder) : builder_(builder) {}

  /// Returns `value`, which must be of this kind.
  JsonValue expect(JsonValue value, JsonKind kind, std::string_view what) const {
    if (value.kind() != kind) fail_kind(value, kind, what);
    return value;
  }
  /// The values of these keys in an object. The schema allows other keys, so they are passed over.
  template <std::size_t count>
  std::array<std::optional<JsonValue>, count> members(JsonValue object, std::string_view what,
                                                      const std::string_view (&keys)[count]) const {
    std::array<std::optional<JsonValue>, count> values;
    find_members(expect(object, JsonKind::object, what), keys, values);
    return values;
  }
  /// The value of a key that `object` must have.
  JsonValue required(std::optional<JsonValue> value, std::string_view key, JsonValue object,
                     std::string_view what) const;
  [[noreturn]] void fail_repeated(JsonValue key) const;

  Name name(JsonValue value, std::string_view what);
  /// A literal, a declared name or an array of those.
  Expression expression(JsonValue value);
  /// A list of ranges as a set of this kind, int_set or float_set.
  Expression set(JsonValue ranges, Kind kind, std::string_view what);
  /// Gives the builder the annotations of its next item.
  void annotate(std::optional<JsonValue> annotations);

 private:
  struct Bounds {
    JsonValue min;
    JsonValue max;
  };

  [[noreturn]] void fail_kind(JsonValue value, JsonKind kind, std::string_view what) const;
  void find_members(JsonValue object, std::span<const std::string_view> keys,
                    std::span<std::optional<JsonValue>> values) const;

  Expression literal(JsonValue value);
  Expression set_literal(JsonValue ranges);
  std::optional<Expression> boolean_set(JsonValue ranges);
  Bounds bounds(JsonValue range) const;
  IntRange int_range(JsonValue range) const;
  FloatRange float_range(JsonValue range) const;
  Expression annotation_argument(JsonValue value);
  ModelBuilder::Mark annotation_arguments(std::optional<JsonValue> arguments, JsonValue call);

  ModelBuilder& builder_;
  std::vector<IntRange> int_ranges_;
  std::vector<FloatRange> float_ranges_;
};

}  // namespace facet::parser
