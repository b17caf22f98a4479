#include "parser/json_input.hpp"

#include <cstring>
#include <limits>

namespace facet::parser {

JsonInput::JsonInput(Source& source) : source_(source), buffer_(std::size_t{1} << 16) {}

void JsonInput::refill() {
  if (source_has_ended_) return;
  std::size_t size = unread_.size();
  if (size > 0) std::memmove(buffer_.data(), unread_.data(), size);
  while (size < longest_word && !source_has_ended_) {
    const std::size_t count = source_.read(buffer_.data() + size, buffer_.size() - size);
    source_has_ended_ = count == 0;
    size += count;
  }
  unread_ = {buffer_.data(), size};
}

bool JsonInput::note_token(unsigned char byte) {
  switch (byte) {
    case '\0':  // The library would take it for the end of the input.
      throw InputError(source_.name(), position_, "unexpected byte 0x00");
    case '\r':
      // Alone, it ends a line. The caller counts it as a column.
      if (!unread_.starts_with("\r\n")) position_ = {position_.line + 1, 0};
      [[fallthrough]];
    case '\t':
      state_ = State::between;
      return false;
    case ',':
    case ':':
    case ']':
    case '}':
      // The library reads these before it reports a number, so they leave the value's position.
      token_position_ = position_;
      state_ = State::between;
      return false;
    case '[':
    case '{':
    case '"':
      token_position_ = value_position_ = position_;
      state_ = byte == '"' ? State::string : State::between;
      return false;
    default:
      if (std::exchange(state_, State::word) == State::word) return false;
      token_position_ = value_position_ = position_;
      return (byte == 'i' || byte == '-' || byte == '+') && replace_infinity();
  }
}

bool JsonInput::replace_infinity() {
  constexpr std::string_view word = "infinity";
  constexpr double infinity = std::numeric_limits<double>::infinity();
  const std::size_t sign_length = unread_.front() == 'i' ? 0 : 1;
  // Part of the word passes if the input ends there, so that the error is that it is cut short.
  const std::string_view letters = unread_.substr(sign_length, word.size());
  if (letters.empty() || !word.starts_with(letters)) return false;
  infinity_ = unread_.front() == '-' ? -infinity : infinity;
  unread_.remove_prefix(sign_length + letters.size());
  position_.column += static_cast<std::uint32_t>(sign_length + letters.size());
  replacement_ = "ull";
  return true;
}

}  // namespace facet::parser
