#pragma once

#include <concepts>
#include <string_view>

namespace facet {

/// A line of the parameter table. A default that is written as an integer makes it a whole number.
struct Parameter {
  struct Limits {
    double least;
    double most;
  };

  template <class Number>
  constexpr Parameter(std::string_view full_name, Number usual, Limits allowed,
                      std::string_view line)
      : name(full_name),
        default_value(static_cast<double>(usual)),
        limits(allowed),
        is_whole(std::integral<Number>),
        help(line) {}

  std::string_view name;
  double default_value;
  Limits limits;
  bool is_whole;
  std::string_view help;
};

}  // namespace facet
