#include "parser/text_reader.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "parser/capacity.hpp"
#include "parser/encoding.hpp"
#include "parser/escape.hpp"
#include "parser/literals.hpp"

namespace facet::parser {
namespace {

std::string alternatives(std::span<const std::string_view> choices) {
  std::string text;
  for (std::size_t i = 0; i < choices.size(); ++i) {
    if (i > 0) text += i + 1 == choices.size() ? " or " : ", ";
    text += choices[i];
  }
  return text;
}

}  // namespace

void TextReader::discount_continuation_bytes(std::string_view token) {
  position.column -= static_cast<std::uint32_t>(std::ranges::count_if(token, is_continuation_byte));
}

void TextReader::nest(Position start) {
  if (++depth <= deepest_nesting) return;
  builder.fail(start, fmt::format("annotations are nested more than {} deep", deepest_nesting));
}

std::int64_t TextReader::integer(std::string_view token, Position start) const {
  if (const auto value = decode_integer(token)) return *value;
  builder.fail(start, fmt::format("the integer {} does not fit in 64 bits", abridged(token)));
}

double TextReader::floating(std::string_view token, Position start) const {
  if (const auto value = decode_float(token)) return *value;
  builder.fail(start, fmt::format("the float {} is too large to represent", abridged(token)));
}

void TextReader::fail_malformed_number(std::string_view token, Position start) const {
  builder.fail(start, fmt::format("'{}' is not a well-formed number", abridged(token)));
}

void TextReader::fail_stray_character(std::string_view token, Position start) const {
  const std::uint32_t code = first_character(token).code;
  if (code > 0x7f) {
    // The number tells a no-break space or a dash from what it looks like.
    builder.fail(
        start,
        fmt::format(
            "unexpected character '{}' (U+{:04X}); only comments and strings may go beyond ASCII",
            abridged(token), code));
  }
  builder.fail(start, code > ' ' && code <= '~' ? fmt::format("unexpected character '{}'", token)
                                                : fmt::format("unexpected byte 0x{:02x}", code));
}

void TextReader::fail_syntax(std::string_view found, std::span<const std::string_view> expected,
                             Position start) const {
  if (found.empty()) {
    builder.fail(start,
                 "the file ends in the middle of an item; expected " + alternatives(expected));
  }
  builder.fail(start, fmt::format("syntax error: found '{}', expected {}", abridged(found),
                                  alternatives(expected)));
}

}  // namespace facet::parser
