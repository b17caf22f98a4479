#include "parser/literals.hpp"

#include <charconv>
#include <cmath>
#include <cstdlib>

namespace facet::parser {
namespace {

/// Removes the body of an escape, the part after the backslash, from the front of `text`.
char take_escape(std::string_view& text) {
  const char first = text.front();
  const bool is_hexadecimal = first == 'x';
  const std::string_view digits = is_hexadecimal ? text.substr(1, 2) : text.substr(0, 3);
  unsigned code = 0;
  const auto [end, error] =
      std::from_chars(digits.data(), digits.data() + digits.size(), code, is_hexadecimal ? 16 : 8);
  if (error == std::errc{}) {
    text.remove_prefix(static_cast<std::size_t>(end - text.data()));
    return static_cast<char>(code);
  }
  text.remove_prefix(1);
  constexpr std::string_view letters = "abfnrtv";
  constexpr std::string_view controls = "\a\b\f\n\r\t\v";
  const std::size_t index = letters.find(first);
  return index == std::string_view::npos ? first : controls[index];
}

}  // namespace

std::optional<std::int64_t> decode_integer(std::string_view text) {
  const bool is_negative = text.front() == '-';
  if (is_negative) text.remove_prefix(1);
  const char* end = text.data() + text.size();
  std::uint64_t magnitude = 0;
  const bool has_prefix = text.size() > 2 && (text[1] == 'x' || text[1] == 'o');
  const std::from_chars_result result =
      has_prefix ? std::from_chars(text.data() + 2, end, magnitude, text[1] == 'x' ? 16 : 8)
                 : std::from_chars(text.data(), end, magnitude);
  const std::uint64_t limit = (std::uint64_t{1} << 63) - (is_negative ? 0 : 1);
  if (result.ec != std::errc{} || magnitude > limit) return std::nullopt;
  return static_cast<std::int64_t>(is_negative ? 0 - magnitude : magnitude);
}

std::optional<double> decode_float(std::string_view text) {
  double value = 0;
  if (std::from_chars(text.data(), text.data() + text.size(), value).ec == std::errc{})
    return value;
  // from_chars reports overflow and underflow alike; strtod tells them apart.
  value = std::strtod(std::string(text).c_str(), nullptr);
  if (std::isinf(value)) return std::nullopt;
  return value;
}

void decode_string(std::string_view contents, std::string& result) {
  result.clear();
  while (true) {
    const std::size_t backslash = contents.find('\\');
    result.append(contents.substr(0, backslash));
    if (backslash == std::string_view::npos) return;
    contents.remove_prefix(backslash + 1);
    result.push_back(take_escape(contents));
  }
}

}  // namespace facet::parser
