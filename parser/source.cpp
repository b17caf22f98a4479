#include "parser/source.hpp"

#include <cerrno>
#include <filesystem>
#include <system_error>
#include <utility>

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
    file_.reset(stdin);
  } else {
    std::error_code error;
    if (std::filesystem::is_directory(path, error)) {
      throw InputError(path + ": this is a folder, not a FlatZinc file");
    }
    file_.reset(std::fopen(path.c_str(), "rb"));
    if (!file_) throw system_failure(name_, "open", errno);
    const std::uintmax_t size = std::filesystem::file_size(path, error);
    if (!error) size_ = size;
  }
  read_opening();
}

Source::Source(std::string_view bytes, std::string name)
    : name_(std::move(name)), size_(bytes.size()), bytes_(bytes) {
  read_opening();
}

void Source::Closer::operator()(std::FILE* file) const {
  if (file != stdin) std::fclose(file);
}

void Source::read_opening() {
  constexpr std::string_view utf8_mark = "\xef\xbb\xbf";
  char buffer[1 << 13];
  std::string_view block(buffer, read_bytes(buffer, sizeof buffer));
  decoder_ = Decoder(block);
  decoder_.decode(block, opening_);
  if (block.size() < sizeof buffer) decoder_.decode({}, opening_);
  while (opening_.starts_with(utf8_mark)) opening_.erase(0, utf8_mark.size());

  std::size_t blanks = 0;
  while (!block.empty() && opening_.find_first_not_of(white_space, blanks) == std::string::npos) {
    blanks = opening_.size();
    block = {buffer, read_bytes(buffer, sizeof buffer)};
    decoder_.decode(block, opening_);
  }
  ready_ = opening_;
}

std::size_t Source::read(char* buffer, std::size_t capacity) {
  while (ready_.empty()) {
    const std::string_view block(buffer, read_bytes(buffer, capacity));
    if (decoder_.passes(block)) return block.size();
    decoded_.clear();
    decoder_.decode(block, decoded_);
    ready_ = decoded_;
    if (block.empty()) break;
  }
  const std::size_t count = ready_.copy(buffer, capacity);
  ready_.remove_prefix(count);
  return count;
}

/// Fills the buffer unless the input ends.
std::size_t Source::read_bytes(char* buffer, std::size_t capacity) {
  if (!file_) {
    const std::size_t count = bytes_.copy(buffer, capacity);
    bytes_.remove_prefix(count);
    return count;
  }
  std::size_t count = 0;
  while (true) {
    count += std::fread(buffer + count, 1, capacity - count, file_.get());
    if (std::ferror(file_.get()) == 0) return count;
    // A signal may interrupt a read from a pipe.
    if (errno != EINTR) throw system_failure(name_, "read", errno);
    std::clearerr(file_.get());
  }
}

}  // namespace facet::parser
