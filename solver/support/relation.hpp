#pragma once

#include <cstdint>
#include <utility>

#include "solver/support/number.hpp"

namespace facet {

enum class Relation : std::uint8_t { at_least, at_most, equal, not_equal };

/// The relation and constant that an integer meets exactly if it fails these.
constexpr std::pair<Relation, Value> opposite_of(Relation relation, Value value) {
  switch (relation) {
    case Relation::at_least:
      return {Relation::at_most, value - 1};
    case Relation::at_most:
      return {Relation::at_least, value + 1};
    case Relation::equal:
      return {Relation::not_equal, value};
    case Relation::not_equal:
      break;
  }
  return {Relation::equal, value};
}

}  // namespace facet
