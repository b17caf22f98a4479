#include "parser/source.hpp"

#include <cerrno>
#include <filesystem>
#include <system_error>

#include "parser/error.hpp"

namespace facet::parser {
namespace {

InputError system_failure(const std::string& name, const char* action, int code) {
  return InputError(name + ": cannot " + action +
                    " the file: " + std::generic_category().message(code));
}

}  // namespace

Source::Source(const std::string& path) : name_(path) {
  if (path == "-") {
    name_ = "<stdin>";
    file_ = stdin;
    return;
  }
  std::error_code error;
  if (std::filesystem::is_directory(path, error)) {
    throw InputError(path + ": this is a folder, not a FlatZinc file");
  }
  file_ = std::fopen(path.c_str(), "rb");
  if (file_ == nullptr) throw system_failure(name_, "open", errno);
  const std::uintmax_t size = std::filesystem::file_size(path, error);
  if (!error) size_ = size;
}

Source::~Source() {
  if (file_ != nullptr && file_ != stdin) std::fclose(file_);
}

int Source::first_significant_byte() {
  std::size_t start = 0;
  while (true) {
    if (start == 0 && text_.starts_with(byte_order_mark)) start = byte_order_mark.size();
    const std::size_t found = text_.find_first_not_of(" \t\r\n", start);
    if (found != std::string_view::npos) return static_cast<unsigned char>(text_[found]);
    start = text_.size();

    char block[4096];
    const std::size_t count = file_ == nullptr ? 0 : read_file(block, sizeof block);
    if (count == 0) return EOF;
    text_ = read_ahead_.append(block, count);
  }
}

std::size_t Source::read(char* buffer, std::size_t capacity) {
  if (text_.empty() && file_ != nullptr) return read_file(buffer, capacity);
  const std::size_t count = text_.copy(buffer, capacity);
  text_.remove_prefix(count);
  return count;
}

std::size_t Source::read_file(char* buffer, std::size_t capacity) {
  while (true) {
    const std::size_t count = std::fread(buffer, 1, capacity, file_);
    if (std::ferror(file_) == 0) return count;
    // A signal may interrupt a read from a pipe.
    if (errno != EINTR) throw system_failure(name_, "read", errno);
    std::clearerr(file_);
    if (count > 0) return count;
  }
}

}  // namespace facet::parser
