#pragma once

#include <string>

#include <fmt/format.h>

namespace facet::test {

/// Only the first `shown` rows are output.
inline std::string queens(int size, int shown, const std::string& goal = "satisfy") {
  std::string text;
  for (int i = 0; i < size; ++i) {
    text += fmt::format("var 1..{}: q{}{};", size, i, i < shown ? " :: output_var" : "");
    for (int j = 0; j < i; ++j) {
      for (const int gap : {0, i - j, j - i}) {
        text += fmt::format("constraint int_lin_ne([1, -1], [q{}, q{}], {});", i, j, gap);
      }
    }
  }
  return text + "solve " + goal + ";";
}

}  // namespace facet::test
