#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <iterator>
#include <stdexcept>
#include <string>
#include <string_view>

#include "solver/support/parameter_table.hpp"

namespace facet {

/// A name or value that the table does not allow. `what()` is the whole message.
class ParameterError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A value for each line of the parameter table. Reading one by name is a single load.
class Parameters {
 public:
  /// Looked up while compiling, so that a wrong name or type does not compile.
  template <bool IsWhole>
  struct Name {
    consteval Name(const char* name) {
      while (parameter_table[index].name != name) ++index;
      if (parameter_table[index].is_whole != IsWhole) throw ParameterError("of another type");
    }

    std::size_t index = 0;
  };

  Parameters();

  double real(Name<false> name) const { return values_[name.index]; }
  std::int64_t whole(Name<true> name) const {
    return static_cast<std::int64_t>(values_[name.index]);
  }
  /// The same, for a comparison with sizes and counters.
  std::uint64_t count(Name<true> name) const { return static_cast<std::uint64_t>(whole(name)); }

  /// Lowers one to `most`, which must be within its limits.
  void cap(Name<true> name, std::int64_t most) {
    values_[name.index] = std::min(values_[name.index], static_cast<double>(most));
  }
  /// Takes NAME=VALUE. Throws ParameterError.
  void set(std::string_view assignment);

 private:
  std::array<double, std::size(parameter_table)> values_;
};

/// A line for each parameter: its name, default, limits and help.
std::string list_parameters();

}  // namespace facet
