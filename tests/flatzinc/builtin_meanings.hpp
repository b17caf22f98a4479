#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace facet::test {

/// A call of a builtin, and what the FlatZinc specification says that it means.
struct Meaning {
  struct Values {
    std::int64_t x, y, z;  ///< Integer variables.
    bool a, b, c;          ///< Boolean variables.
  };

  std::string name;
  std::string arguments;
  std::function<bool(const Values&)> holds;
};

/// At least one for each line of the integer and Boolean tables.
const std::vector<Meaning>& builtin_meanings();

}  // namespace facet::test
