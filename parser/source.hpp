#pragma once

#include <cstddef>
#include <cstdio>
#include <string>
#include <string_view>

namespace facet::parser {

inline constexpr std::string_view byte_order_mark = "\xef\xbb\xbf";

/// Input handed out a block at a time, so that a large file is never in memory whole.
class Source {
 public:
  /// Opens the file at `path`, or standard input if that is "-". Throws InputError.
  explicit Source(const std::string& path);
  /// Reads from `text`, which must outlive the Source.
  Source(std::string_view text, const std::string& name)
      : name_(name), size_(text.size()), text_(text) {}
  Source(const Source&) = delete;
  Source& operator=(const Source&) = delete;
  ~Source();

  /// What messages call the input.
  const std::string& name() const { return name_; }
  /// The size in bytes, or 0 where it is not known, as for a pipe.
  std::size_t size() const { return size_; }
  /// Copies up to `capacity` bytes and returns how many; 0 means the end. Throws InputError.
  std::size_t read(char* buffer, std::size_t capacity);
  /// The first byte after any byte-order mark and white space, or EOF. It consumes nothing, and
  /// must come before any `read`. Throws InputError.
  int first_significant_byte();

 private:
  std::size_t read_file(char* buffer, std::size_t capacity);

  std::string name_;
  std::size_t size_ = 0;
  std::string_view text_;  ///< Handed out before anything more of the file.
  std::string read_ahead_;
  std::FILE* file_ = nullptr;
};

}  // namespace facet::parser
