// The only file that includes the JSON library, which is slow to compile.

#include "parser/json_scanner.hpp"

#include <fmt/core.h>

#include <iterator>
#include <limits>
#include <nlohmann/json.hpp>
#include <utility>

#include "parser/capacity.hpp"
#include "parser/escape.hpp"
#include "parser/json_input.hpp"

namespace facet::parser {
namespace {

/// How many arrays and objects are open around a section and around an item.
constexpr std::size_t section_depth = 1;
constexpr std::size_t item_depth = 2;

/// The library compares with the end once before each byte, so the comparison does the reading.
/// Reading any earlier would carry the input's positions past the token being reported.
class ByteIterator {
 public:
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = char;

  explicit ByteIterator(JsonInput* input) : input_(input) {}

  char operator*() const { return static_cast<char>(byte()); }
  ByteIterator& operator++() {
    byte();
    byte_ = unread;
    return *this;
  }
  bool operator==(const ByteIterator& other) const { return is_end() == other.is_end(); }

 private:
  static constexpr int unread = EOF - 1;

  int byte() const { return byte_ == unread ? byte_ = input_->next() : byte_; }
  bool is_end() const { return input_ == nullptr || byte() == EOF; }

  JsonInput* input_;
  mutable int byte_ = unread;
};

/// The cause in one of the library's messages, without its own position and its echo of the input.
std::string cause_of(std::string_view message) {
  if (const auto dash = message.find(" - "); dash != std::string_view::npos) {
    message.remove_prefix(dash + 3);
  }
  return std::string(message.substr(0, message.find("; last read:")));
}

/// Receives the library's SAX events.
class TreeBuilder {
 public:
  TreeBuilder(Source& source, JsonListener& listener, JsonTree& tree)
      : source_(source), listener_(listener), input_(source), tree_(tree) {}

  void read() { nlohmann::json::sax_parse(ByteIterator(&input_), ByteIterator(nullptr), this); }

  bool null() {
    const double infinity = input_.take_infinity();
    add(infinity == 0 ? JsonKind::null : JsonKind::infinity).floating = infinity;
    return end_scalar();
  }
  bool boolean(bool value) {
    add(JsonKind::boolean).integer = value ? 1 : 0;
    return end_scalar();
  }
  bool number_integer(std::int64_t value) {
    add(JsonKind::integer).integer = value;
    return end_scalar();
  }
  bool number_unsigned(std::uint64_t value) {
    if (!std::in_range<std::int64_t>(value)) fail_too_large(std::to_string(value));
    return number_integer(static_cast<std::int64_t>(value));
  }
  bool number_float(double value, const std::string& token) {
    // The library rounds an integer beyond 64 bits to a float.
    if (is_integer(token)) fail_too_large(token);
    add(JsonKind::floating).floating = value;
    return end_scalar();
  }
  bool string(const std::string& text) { return key(text) && end_scalar(); }
  bool key(const std::string& text) {
    if (!std::in_range<std::uint32_t>(text.size())) fail("the string is too long");
    JsonNode& node = add(JsonKind::string);
    node.text_begin = tree_.characters.size();
    node.length = static_cast<std::uint32_t>(text.size());
    tree_.characters += text;
    return true;
  }
  /// Only the library's binary formats have these.
  static bool binary(const nlohmann::json::binary_t&) { return false; }
  bool start_object(std::size_t) { return open(JsonKind::object); }
  bool start_array(std::size_t) { return open(JsonKind::array); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }

  bool parse_error(std::size_t, const std::string& token, const nlohmann::json::exception& error) {
    constexpr int number_overflow = 406;
    if (error.id == number_overflow) fail_too_large(token);
    if (open_.empty()) fail(input_.token_position(), "the file goes on after the JSON object ends");
    if (input_.is_exhausted()) {
      const JsonNode& innermost = tree_.nodes[open_.back()];
      fail(input_.byte_position(),
           fmt::format("the file is cut short inside the {} that starts at {}:{}",
                       innermost.kind == JsonKind::array ? "array" : "object",
                       innermost.position.line, innermost.position.column));
    }
    // The library may notice a bad word or number only at the punctuation after it.
    const std::string cause = cause_of(error.what());
    fail(cause.starts_with("invalid") ? input_.value_position() : input_.token_position(),
         "malformed JSON: " + cause);
  }

 private:
  static bool is_integer(std::string_view token) {
    return token.find_first_not_of("-0123456789") == std::string_view::npos;
  }

  [[noreturn]] void fail(Position position, std::string_view message) const {
    throw InputError(source_.name(), position, message);
  }
  [[noreturn]] void fail(std::string_view message) const { fail(input_.value_position(), message); }
  [[noreturn]] void fail_too_large(std::string_view token) const {
    fail(is_integer(token)
             ? fmt::format("the integer {} does not fit in 64 bits", abridged(token))
             : fmt::format("the float {} is too large to represent", abridged(token)));
  }

  JsonNode& add(JsonKind kind) {
    if (open_.empty() && kind != JsonKind::object) fail("a FlatZinc-JSON model must be an object");
    JsonNode& node = tree_.nodes.emplace_back();
    node.kind = kind;
    node.position = input_.value_position();
    return node;
  }

  bool end_scalar() {
    begin_value();
    end_value();
    return true;
  }

  bool open(JsonKind kind) {
    if (open_.size() == deepest_nesting) {
      fail(fmt::format("arrays and objects are nested more than {} deep", deepest_nesting));
    }
    add(kind);
    begin_value();
    open_.push_back(tree_.nodes.size() - 1);
    return true;
  }

  bool close() {
    tree_.nodes[open_.back()].end = tree_.nodes.size();
    open_.pop_back();
    end_value();
    return true;
  }

  void begin_value() {
    if (open_.size() != section_depth) return;
    listener_.begin_section({tree_, tree_.nodes.size() - 2});
    keep_tree();
  }

  void end_value() {
    if (open_.size() != item_depth) return;
    if (listener_.take_item({tree_, kept_nodes_})) {
      tree_.nodes.resize(kept_nodes_);
      tree_.characters.resize(kept_characters_);
    } else {
      keep_tree();
    }
  }

  void keep_tree() {
    kept_nodes_ = tree_.nodes.size();
    kept_characters_ = tree_.characters.size();
  }

  Source& source_;
  JsonListener& listener_;
  JsonInput input_;
  JsonTree& tree_;
  std::vector<std::size_t> open_;  ///< The arrays and objects around the next value.
  /// The size of the tree before the current item.
  std::size_t kept_nodes_ = 0;
  std::size_t kept_characters_ = 0;
};

}  // namespace

void scan_json(Source& source, JsonListener& listener, JsonTree& tree) {
  TreeBuilder(source, listener, tree).read();
}

}  // namespace facet::parser
