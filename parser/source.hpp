#pragma once

#include <cstddef>
#include <cstdio>
#include <memory>
#include <string>
#include <string_view>

#include "parser/encoding.hpp"

namespace facet::parser {

/// Input handed out a block at a time, so that a large file is never in memory whole. However it
/// was saved, it comes out as well-formed UTF-8 with no byte-order mark.
class Source {
 public:
  /// Opens the file at `path`, or standard input if that is "-". Throws InputError.
  explicit Source(const std::string& path);
  /// Reads from `bytes`, which must outlive the Source.
  Source(std::string_view bytes, std::string name);
  Source(const Source&) = delete;
  Source& operator=(const Source&) = delete;

  /// What messages call the input.
  const std::string& name() const { return name_; }
  /// The size in bytes, or 0 where it is not known, as for a pipe.
  std::size_t size() const { return size_; }
  /// The first few pages of the text, and at least up to the first that is not blank.
  std::string_view opening() const { return opening_; }
  /// Copies up to `capacity` bytes and returns how many; 0 means the end. Throws InputError.
  std::size_t read(char* buffer, std::size_t capacity);

 private:
  struct Closer {
    void operator()(std::FILE* file) const;
  };

  void read_opening();
  std::size_t read_bytes(char* buffer, std::size_t capacity);

  std::string name_;
  std::size_t size_ = 0;
  std::unique_ptr<std::FILE, Closer> file_;
  std::string_view bytes_;  ///< What is left of the input, if there is no file.
  Decoder decoder_;
  std::string opening_;
  std::string decoded_;
  std::string_view ready_;  ///< The part of `opening_` or `decoded_` that is yet to be handed out.
};

inline constexpr std::string_view white_space = " \t\r\n\f\v";

}  // namespace facet::parser
