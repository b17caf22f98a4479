#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

namespace facet::parser {

/// A place in the input. Both numbers start at 1.
struct Position {
  std::uint32_t line = 1;
  std::uint32_t column = 1;
};

/// `file:line:column: message`, the form of every error and warning about a model.
inline std::string located(std::string_view file, Position position, std::string_view message) {
  return std::string(file) + ':' + std::to_string(position.line) + ':' +
         std::to_string(position.column) + ": " + std::string(message);
}

/// A fault in the user's input. `what()` is the whole message.
class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& message) : std::runtime_error(message) {}
  InputError(std::string_view file, Position position, std::string_view message)
      : std::runtime_error(located(file, position, message)) {}
};

}  // namespace facet::parser
