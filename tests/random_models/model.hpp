#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "tests/random_models/meanings.hpp"

namespace facet::random_models {

/// By its letter in a signature.
enum class Type : char { integer = 'i', boolean = 'b', set = 's', floating = 'f', range = 'r' };

struct Unknown {
  Type type;
  Numbers domain;  ///< Ascending. For a set, every subset of its universe.
  bool is_shown = true;
  bool has_float = false;  ///< Whether `int2float` ties a float to it.
  /// Whether it is declared with no domain, which the last constraints of the model then give.
  bool is_declared_unbounded = false;
  std::optional<Number> alias_of = {};  ///< An earlier unknown, which its declaration assigns.
  bool is_declared = true;              ///< False for one that shrinking has left with no use.
};

/// An unknown, by its index, or a constant.
struct Term {
  Number number;
  bool is_constant = false;

  Number value(const Numbers& assignment) const {
    return is_constant ? number : assignment[number];
  }
  friend bool operator==(Term, Term) = default;
};
using Terms = std::vector<Term>;

inline Term constant(Number value) { return {value, true}; }

inline Terms constants(const Numbers& values) {
  Terms terms;
  for (const Number value : values) terms.push_back(constant(value));
  return terms;
}

enum class Form : std::uint8_t { plain, reified, implied };

class Translation;

struct Constraint {
  const Meaning* meaning;
  std::vector<Terms> arguments;
  Form form = Form::plain;
  Term control = constant(1);
  std::string annotation = {};
  /// Its typed form, as of the last call of `holds`.
  mutable std::shared_ptr<Translation> translation = {};

  bool holds(const Numbers& assignment) const;
  bool mentions(Number unknown) const;
};

struct Goal {
  Number unknown;
  bool is_maximised;
  bool is_float = false;
};

/// A FlatZinc model that can be evaluated without the solver.
struct Model {
  std::vector<Unknown> unknowns;
  std::vector<Constraint> constraints;
  std::optional<Goal> goal;
  std::string search;  ///< The annotations of the solve item.
  /// Search may then meet the same shown values more than once.
  bool branches_on_hidden = false;

  Term add(Unknown unknown);
  std::string text() const;
  /// By brute force, with the values of the shown unknowns only. Sorted and distinct.
  std::vector<Numbers> solutions() const;
  bool has_solution() const;
};

Numbers numbers_between(Number least, Number most);
std::string text_of(Term term, Type type);
std::string text_of(const Terms& terms, Type type);
/// The values in one solution as the solver prints it.
Numbers read_solution(const Model& model, const std::string& printed);

}  // namespace facet::random_models
