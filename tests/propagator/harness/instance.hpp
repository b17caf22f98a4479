#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "tests/propagator/harness/case.hpp"

namespace facet::harness {

/// The terms on which a constraint is posted.
struct Mode {
  enum class Link : std::uint8_t { outright, implied, equivalent };
  /// What the variable under the literal is.
  enum class Control : std::uint8_t { open, zero, one, argument };
  /// How the sets are held.
  enum class Sets : std::uint8_t { bounds, diagrams, mixed };

  Link link = Link::outright;
  bool is_negated = false;
  bool is_positive = true;
  Control control = Control::open;
  Sets sets = Sets::bounds;
};

/// Every mode, with the ones that reach the most code repeated.
std::vector<Mode> weighted_modes();

/// The index of a candidate for each unknown.
using Assignment = std::vector<std::size_t>;

/// A case with its mode, root domains and sharing drawn, and its meaning by brute force.
struct Instance {
  Instance(const Case& of, Mode on_terms, Random& random);

  bool has_literal() const { return mode.link != Mode::Link::outright; }
  bool shares_variable() const;
  bool is_sampled() const;
  bool has_diagram() const;
  std::vector<Value> argument_values(const Assignment& assignment) const;
  bool is_solution(const Assignment& assignment) const;
  std::string describe() const;

  const Case& tested;
  Mode mode;
  std::vector<Unknown> unknowns;
  std::vector<std::size_t> unknown_of_argument;
  std::size_t control = 0;            ///< The unknown under the literal.
  std::vector<Assignment> solutions;  ///< In lexicographic order.
};

/// Steps through all tuples with `digits[i] < sizes[i]`; false after the last.
bool advance(std::vector<std::size_t>& digits, const std::vector<std::size_t>& sizes);

std::string describe_domain(const Domain& domain);

}  // namespace facet::harness
