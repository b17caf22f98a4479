#include "parser/escape.hpp"

#include <fmt/core.h>

#include <cstdint>

#include "parser/encoding.hpp"
#include "parser/literals.hpp"

namespace facet::parser {
namespace {

bool is_control(char32_t code) {
  constexpr char32_t line_separator = 0x2028;
  constexpr char32_t paragraph_separator = 0x2029;
  return code < ' ' || (code >= 0x7f && code < 0xa0) || code == line_separator ||
         code == paragraph_separator;
}

}  // namespace

std::string escaped(std::string_view text, std::string_view specials) {
  std::string result;
  while (!text.empty()) {
    const auto [code, length] = first_character(text);
    if (const std::size_t index = std::u32string_view(U"\n\r\t").find(code); index < 3) {
      result += {'\\', "nrt"[index]};
    } else if (is_control(code)) {
      result += fmt::format("\\u{:04x}", static_cast<std::uint32_t>(code));
    } else {
      if (specials.find(text.front()) != std::string_view::npos) result += '\\';
      result += text.substr(0, length);
    }
    text.remove_prefix(length);
  }
  return result;
}

std::string abridged(std::string_view token) {
  std::size_t length = 60;
  if (token.size() <= length) return escaped(token);
  while (length > 0 && is_continuation_byte(token[length])) --length;
  return escaped(token.substr(0, length)) + "...";
}

}  // namespace facet::parser
