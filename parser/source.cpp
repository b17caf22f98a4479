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

std::size_t Source::read(char* buffer, std::size_t capacity) {
  if (file_ == nullptr) {
    const std::size_t count = text_.copy(buffer, capacity);
    text_.remove_prefix(count);
    return count;
  }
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
