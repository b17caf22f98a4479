#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

#include "parser/model.hpp"
#include "solver/flatzinc/presolve/families.hpp"
#include "solver/flatzinc/presolve/short_sum.hpp"

namespace facet::flatzinc {

/// A Boolean that stays a variable, and the atom that it implies or equals.
struct Comparison {
  std::uint32_t control;
  bool is_equivalence;
  Condition condition;
};

/// What can be left out of a model: variables that are views or atoms of others, the constraints
/// that said so, and repeated constraints. It takes near-linear time and leaves the model as it is.
class Presolve {
 public:
  /// Unless `is_wanted`, it finds nothing.
  Presolve(const parser::Model& model, bool is_wanted);

  /// A variable that is no view is its own base.
  Image image_of(std::size_t variable) const { return images_[variable]; }
  /// The atom that a Boolean base stands for. Its subject's base is not a Boolean.
  std::optional<Condition> condition_of(std::size_t base) const;
  /// In place of their constraints. Those on one base are together.
  std::span<const Comparison> comparisons() const { return comparisons_; }
  bool is_dropped(std::size_t constraint) const { return is_dropped_[constraint]; }
  std::size_t dropped_count() const {
    return std::count(is_dropped_.begin(), is_dropped_.end(), true);
  }

 private:
  std::vector<Image> images_;
  std::unordered_map<std::size_t, Condition> conditions_;
  std::vector<Comparison> comparisons_;
  std::vector<bool> is_dropped_;
};

}  // namespace facet::flatzinc
