#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "parser/error.hpp"

namespace facet::parser {

enum class JsonKind : std::uint8_t {
  null,
  boolean,
  integer,
  floating,
  infinity,  ///< Not JSON, but MiniZinc writes it.
  string,
  array,
  object,
};

struct JsonNode {
  JsonKind kind = JsonKind::null;
  Position position;
  std::uint32_t length = 0;  ///< Of a string.
  union {
    std::int64_t integer = 0;  ///< Also a Boolean.
    double floating;           ///< Also an infinity.
    std::size_t text_begin;
    std::size_t end;  ///< Of an array or object: the index past its last descendant.
  };
};
static_assert(sizeof(JsonNode) == 24);

/// JSON values with their positions, in the order written. A key is a string before its value.
struct JsonTree {
  std::vector<JsonNode> nodes;
  std::string characters;
};

/// A handle on a node of a JsonTree.
class JsonValue {
 public:
  JsonValue(const JsonTree& tree, std::size_t index) : tree_(&tree), index_(index) {}

  JsonKind kind() const { return node().kind; }
  Position position() const { return node().position; }
  bool boolean() const { return node().integer != 0; }
  std::int64_t integer() const { return node().integer; }
  double floating() const { return node().floating; }
  std::string_view text() const {
    return std::string_view(tree_->characters).substr(node().text_begin, node().length);
  }
  /// The following sibling, which for a key is its value.
  JsonValue next() const {
    const bool has_children = kind() == JsonKind::array || kind() == JsonKind::object;
    return {*tree_, has_children ? node().end : index_ + 1};
  }

  class Iterator;
  /// The elements of an array, or the keys of an object.
  Iterator begin() const;
  Iterator end() const;

  friend bool operator==(JsonValue, JsonValue) = default;

 private:
  const JsonNode& node() const { return tree_->nodes[index_]; }

  const JsonTree* tree_;
  std::size_t index_;
};

class JsonValue::Iterator {
 public:
  Iterator(JsonValue value, bool is_key) : value_(value), is_key_(is_key) {}

  JsonValue operator*() const { return value_; }
  Iterator& operator++() {
    value_ = is_key_ ? value_.next().next() : value_.next();
    return *this;
  }
  bool operator==(const Iterator& other) const { return value_ == other.value_; }

 private:
  JsonValue value_;
  bool is_key_;
};

inline JsonValue::Iterator JsonValue::begin() const {
  return {{*tree_, index_ + 1}, kind() == JsonKind::object};
}

inline JsonValue::Iterator JsonValue::end() const { return {next(), false}; }

}  // namespace facet::parser
