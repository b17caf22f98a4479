#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "solver/model/assignment.hpp"
#include "solver/model/model.hpp"
#include "solver/support/random.hpp"

namespace facet::local {

using model::VariableIndex;

// Local search holds a value of any type as the word that an Assignment has for it: an integer, the
// bits of a float, or the number of a stored set.

using Elements = std::vector<Range>;

/// The value of a domain that is nearest to `wanted`.
Value nearest_in(model::IntSet domain, Value wanted);

/// What all parts of one search share.
struct Setting {
  /// Each variable starts at its value nearest to zero, and each set empty. No domain may be empty.
  Setting(const Model& subject, std::uint64_t seed);

  const auto& pick(const auto& list) { return list[random.below(std::ssize(list))]; }
  /// The set must not be empty.
  Value element_of(model::IntSet set);
  /// The first number below `count` that meets a test, from a random one on and round the end.
  std::optional<std::size_t> find_from_anywhere(std::size_t count, auto&& is_wanted) {
    const auto start = static_cast<std::size_t>(count == 0 ? 0 : random.below(Value(count)));
    for (std::size_t step = 0; step < count; ++step, work += 2) {
      const std::size_t i = start + step < count ? start + step : start + step - count;
      if (is_wanted(i)) return i;
    }
    return std::nullopt;
  }

  model::Type type_of(VariableIndex x) const { return model.variables[x].type; }
  bool is_whole(VariableIndex x) const { return type_of(x) <= model::Type::integer; }

  // Each of these gives the word of a value that the variable's domain allows.

  Value word_near(VariableIndex x, double wanted) const;
  Value word_near(VariableIndex s, model::IntSet wanted);
  /// `wanted` is an integer, the bits of a float, or an element that is to join or leave a set.
  Value word_towards(VariableIndex x, Value wanted);
  /// Half of the draws are near the present value, at any scale.
  Value any_word(VariableIndex x);

  const Model& model;
  model::Assignment values;
  Random random;
  std::uint64_t work = 0;  ///< In the units of the engines.
};

}  // namespace facet::local
