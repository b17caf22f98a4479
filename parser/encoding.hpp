#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace facet::parser {

/// A character, and how many bytes it takes.
struct Character {
  char32_t code = 0;
  std::size_t length = 0;
};

/// The first character of a text that is not empty. A byte that starts no well-formed UTF-8
/// sequence is a character of Latin-1.
Character first_character(std::string_view text);

/// Turns a file, a block at a time, into well-formed UTF-8.
class Decoder {
 public:
  /// Tells UTF-8, UTF-16 and UTF-32 apart by the first bytes of the file.
  explicit Decoder(std::string_view opening = {});

  /// Whether decoding would leave this block as it is, as it does nearly all.
  bool passes(std::string_view block) const;
  /// Appends the block's characters to `text`. An empty block ends the file.
  void decode(std::string_view block, std::string& text);

 private:
  char32_t unit_at(std::string_view bytes) const;
  Character first_wide_character(std::string_view bytes) const;

  std::size_t unit_size_ = 1;
  bool is_big_endian_ = false;
  std::string undecoded_;  ///< The end of the last block, which may be part of a character.
};

}  // namespace facet::parser
