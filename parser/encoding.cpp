#include "parser/encoding.hpp"

#include <bit>

#include "parser/literals.hpp"

namespace facet::parser {
namespace {

constexpr std::size_t longest_character = 4;
constexpr char32_t byte_order_mark = 0xfeff;
constexpr char32_t replacement_character = 0xfffd;
/// The first code that takes one, two, three and four bytes of UTF-8.
constexpr char32_t first_of_length[] = {0, 0x80, 0x800, 0x10000};

bool is_character(char32_t code) { return code < 0xd800 || (code > 0xdfff && code <= 0x10ffff); }

void append_utf8(char32_t code, std::string& text) {
  constexpr unsigned char leads[] = {0, 0xc0, 0xe0, 0xf0};
  int trailing = 3;
  while (code < first_of_length[trailing]) --trailing;
  text += static_cast<char>(leads[trailing] | code >> (6 * trailing));
  while (trailing-- > 0) text += static_cast<char>(0x80 | (code >> (6 * trailing) & 0x3f));
}

}  // namespace

Character first_character(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text.front());
  const Character single{lead, 1};
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  if (length < 2 || length > longest_character || length > text.size()) return single;
  char32_t code = lead & (0x7fU >> length);
  for (const char byte : text.substr(1, length - 1)) {
    if (!is_continuation_byte(byte)) return single;
    code = code << 6 | (byte & 0x3f);
  }
  if (code < first_of_length[length - 1] || !is_character(code)) return single;
  return {code, length};
}

// A model starts with a byte-order mark or with ASCII, and has no zero byte if it is UTF-8.
Decoder::Decoder(std::string_view opening) {
  for (const std::size_t size : {4, 2}) {
    if (opening.size() < size) continue;
    for (const bool is_big_endian : {false, true}) {
      unit_size_ = size;
      is_big_endian_ = is_big_endian;
      const char32_t first = unit_at(opening);
      if (first == byte_order_mark || (first >= '\t' && first < 0x80)) return;
    }
  }
  unit_size_ = 1;
}

bool Decoder::passes(std::string_view block) const {
  // With no early exit, the compiler can use vector instructions.
  unsigned char bits = 0;
  for (const char byte : block) bits |= static_cast<unsigned char>(byte);
  return bits < 0x80 && unit_size_ == 1 && undecoded_.empty();
}

void Decoder::decode(std::string_view block, std::string& text) {
  std::string_view bytes = undecoded_.append(block);
  while (bytes.size() >= (block.empty() ? 1 : longest_character)) {
    const Character next = unit_size_ == 1 ? first_character(bytes) : first_wide_character(bytes);
    append_utf8(next.code, text);
    bytes.remove_prefix(next.length);
    // Taking an ASCII tail lets the next block pass.
    if (bytes.size() < longest_character && unit_size_ == 1 && Decoder().passes(bytes)) {
      text += bytes;
      bytes = {};
    }
  }
  undecoded_.erase(0, undecoded_.size() - bytes.size());
}

char32_t Decoder::unit_at(std::string_view bytes) const {
  char32_t unit = 0;
  for (std::size_t i = 0; i < unit_size_; ++i) {
    unit = unit << 8 | static_cast<unsigned char>(bytes[is_big_endian_ ? i : unit_size_ - 1 - i]);
  }
  return unit;
}

Character Decoder::first_wide_character(std::string_view bytes) const {
  if (bytes.size() < unit_size_) return {replacement_character, bytes.size()};
  const char32_t unit = unit_at(bytes);
  if (unit_size_ == 2 && bytes.size() >= 4 && (unit & 0xfc00) == 0xd800) {
    const char32_t low = unit_at(bytes.substr(2));
    if ((low & 0xfc00) == 0xdc00) return {0x10000 + ((unit & 0x3ff) << 10 | (low & 0x3ff)), 4};
  }
  return {is_character(unit) ? unit : replacement_character, unit_size_};
}

}  // namespace facet::parser
