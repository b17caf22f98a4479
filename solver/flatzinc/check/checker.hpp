#pragma once

#include <cstdint>
#include <stdexcept>
#include <variant>
#include <vector>

#include "parser/model.hpp"
#include "solver/flatzinc/check/meaning.hpp"

namespace facet::check {

/// A value for each variable of a model, in order. A Boolean is 0 or 1, and a set is its ascending,
/// non-adjacent ranges.
using Assignment = std::vector<std::variant<std::int64_t, double, std::vector<parser::IntRange>>>;

class WrongSolution : public std::logic_error {
 public:
  using std::logic_error::logic_error;
};

/// Checks solutions against a model as it was parsed.
class Checker {
 public:
  /// The model must outlive it, and have only constraints that can be posted.
  explicit Checker(const parser::Model& model);

  /// Throws WrongSolution, which names the first declaration or constraint that is broken.
  void verify(const Assignment& assignment) const;

 private:
  const parser::Model& model_;
  std::vector<Predicate> predicates_;  ///< By constraint.
};

}  // namespace facet::check
