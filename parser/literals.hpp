#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// Decoders for literals whose form the scanner has already checked.
namespace facet::parser {

/// The value of a decimal, `0x` or `0o` literal, or nothing if it does not fit 64 bits.
std::optional<std::int64_t> decode_integer(std::string_view text);

/// The nearest double, or nothing on overflow. A value too small to represent becomes zero.
std::optional<double> decode_float(std::string_view text);

/// Sets `result` to the text between a string's quotes, with C's escapes resolved. A backslash
/// before any other character stands for that character.
void decode_string(std::string_view contents, std::string& result);

/// Whether a byte of UTF-8 carries on a character.
inline bool is_continuation_byte(char byte) {
  return (static_cast<unsigned char>(byte) & 0xc0) == 0x80;
}

}  // namespace facet::parser
