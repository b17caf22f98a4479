#pragma once

#include <stdexcept>
#include <string>

namespace facet {

/// Arguments that make no sense or are past a limit. Whoever catches it knows whose they are.
class ArgumentError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A model that cannot be solved as it stands. `what()` is the whole message.
class ModelError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Throws ArgumentError unless two arrays that belong together have one length.
inline void require_equal_lengths(std::size_t first, std::size_t second) {
  if (first == second) return;
  throw ArgumentError("the arrays have unequal lengths, " + std::to_string(first) + " and " +
                      std::to_string(second));
}

}  // namespace facet
