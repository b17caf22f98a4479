#pragma once

#include <cstddef>
#include <cstdio>
#include <string_view>
#include <utility>
#include <vector>

#include "parser/error.hpp"
#include "parser/source.hpp"

namespace facet::parser {

/// The bytes of a Source on their way to the JSON library. It supplies two things that the library
/// lacks: the position of each token, and the bare `infinity` that MiniZinc writes, which it hands
/// on as `null`.
class JsonInput {
 public:
  explicit JsonInput(Source& source);

  /// The next byte, or EOF.
  int next() {
    if (!replacement_.empty()) [[unlikely]] {
      const char byte = replacement_.front();
      replacement_.remove_prefix(1);
      return byte;
    }
    latest_ = position_;
    if (unread_.size() < longest_word) [[unlikely]] {
      refill();
      is_exhausted_ = unread_.empty();
      if (is_exhausted_) return EOF;
    }
    const auto byte = static_cast<unsigned char>(unread_.front());
    if (state_ == State::string) {
      if (byte == '"') state_ = State::between;
      if (byte == '\\') state_ = State::escape;
    } else if (state_ == State::escape) {
      state_ = State::string;
    } else if (byte == ' ' || byte == '\n') {
      state_ = State::between;
    } else if (note_token(byte)) {
      return 'n';
    }
    unread_.remove_prefix(1);
    if (byte == '\n') {
      position_ = {position_.line + 1, 1};
    } else if ((byte & 0xc0) != 0x80) {  // Columns count characters, not bytes.
      ++position_.column;
    }
    return byte;
  }

  /// Where the latest key or value starts.
  Position value_position() const { return value_position_; }
  /// Where the latest token of any kind starts.
  Position token_position() const { return token_position_; }
  /// Where the latest byte is, or the end of the input.
  Position byte_position() const { return latest_; }
  /// Whether `next` has returned EOF.
  bool is_exhausted() const { return is_exhausted_; }
  /// The infinity that the latest `null` stands for, or 0 if it was written as `null`.
  double take_infinity() { return std::exchange(infinity_, 0); }

 private:
  enum class State : std::uint8_t { between, word, string, escape };
  static constexpr std::size_t longest_word = std::string_view("-infinity").size();

  void refill();
  /// Follows a byte outside a string. True if it starts an infinity, which is then consumed.
  bool note_token(unsigned char byte);
  bool replace_infinity();

  Source& source_;
  std::vector<char> buffer_;
  std::string_view unread_;
  std::string_view replacement_;
  State state_ = State::between;
  bool source_has_ended_ = false;
  bool is_exhausted_ = false;
  double infinity_ = 0;
  Position position_;  ///< Of the first unread byte.
  Position latest_;
  Position token_position_;
  Position value_position_;
};

}  // namespace facet::parser
