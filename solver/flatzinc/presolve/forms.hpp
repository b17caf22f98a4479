#pragma once

#include <cstdint>
#include <unordered_map>

#include "parser/model.hpp"
#include "solver/propagator/poster.hpp"

namespace facet::flatzinc {

/// What presolve knows of a constraint from its name and its number of arguments.
struct Form {
  enum class Layout : std::uint8_t {
    other,
    comparison,       ///< x op y
    weighted_sum,     ///< as · xs op c
    plus,             ///< x + y = z
    times,            ///< x · y = z
    bool_to_int,      ///< b = x
    bool_comparison,  ///< a = b or a ≠ b
    junction,         ///< A conjunction or disjunction of all the arguments.
    clause,           ///< The first argument's Booleans, and the negations of the second's.
    all_different,
  };
  enum class Operator : std::uint8_t { equal, not_equal, at_most, less, at_least, greater };

  Layout layout = Layout::other;
  Operator op = Operator::equal;
  /// If not `outright`, the last argument is the controlling Boolean.
  Poster::Mode mode = Poster::Mode::outright;
};

/// Looks each name up once.
class Forms {
 public:
  explicit Forms(const parser::Model& model) : model_(model) {}

  Form of(const parser::Constraint& constraint);

 private:
  const parser::Model& model_;
  std::unordered_map<std::uint64_t, Form> known_;
};

}  // namespace facet::flatzinc
