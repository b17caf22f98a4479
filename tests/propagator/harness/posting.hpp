#pragma once

#include <cstddef>
#include <exception>
#include <optional>
#include <string>
#include <vector>

#include "solver/learn/clause_store.hpp"
#include "tests/propagator/harness/instance.hpp"

namespace facet::harness {

/// The domain of each kernel variable, by id.
using Domains = std::vector<Domain>;
/// What a kernel variable is in a solution.
struct Coordinate {
  Value value = 0;
  /// Only for a half of a set, which has no one value: the domain that it ends with.
  Domain half = {};

  bool meets(Range values) const {
    return half.empty() ? values.contains(value) : half_meets(values);
  }
  bool half_meets(Range values) const;
};
/// A coordinate for each kernel variable, by id.
using Point = std::vector<Coordinate>;

/// Thrown when bounds creep across a wide domain, which is slow but not wrong.
struct Creeping : std::exception {};

/// An instance in a store of its own, posted but not yet propagated.
class Posting {
 public:
  /// With `has_clauses`, what can be posted as clauses is, as it is for a search that learns.
  Posting(const Instance& instance, bool is_explaining, bool has_clauses);

  const Instance& instance() const { return instance_; }
  bool has_clauses() const { return clauses_.has_value(); }
  Store& store() { return store_; }
  const Store& store() const { return store_; }
  const std::vector<Variable*>& variables_of(std::size_t unknown) const {
    return variables_[unknown];
  }

  /// Whether the post function made this variable.
  bool is_auxiliary(VariableId id) const { return index_of(id) >= first_auxiliary_; }

  SetVar set_of(std::size_t unknown) const;
  /// Null if nothing is held as one.
  Diagrams* diagrams() const { return diagrams_.get(); }
  /// Whether `unknown` may still take this value.
  bool allows(std::size_t unknown, const Candidate& candidate) const;

  /// False on failure.
  bool propagate();
  /// Decides that `unknown` takes its `candidate`th value. False if that value is gone.
  bool decide(std::size_t unknown, std::size_t candidate);

  Domains domains() const;
  bool contains(const Point& point) const;
  /// The instance's solutions. Call it at the root fixpoint, where auxiliary constants are fixed.
  std::vector<Point> solution_points() const;

 private:
  /// Extends `point` over the variables that the post function made.
  void add_auxiliaries(Point& point, Values arguments) const;
  /// The same by propagation from `solution`, for a case that `finds_auxiliaries`.
  void find_auxiliaries(Point& point, const Assignment& solution);

  const Instance& instance_;
  Store store_;
  std::optional<ClauseStore> clauses_;
  std::shared_ptr<Diagrams> diagrams_;
  std::vector<std::vector<Variable*>> variables_;
  std::uint32_t first_auxiliary_ = 0;
  std::size_t rounds_ = 0;
};

[[gnu::always_inline]] inline bool satisfies(const Point& point, Atom atom) {
  const Coordinate& x = point[index_of(atom.variable)];
  // The bounds of a half never move, so an atom on them is always true or always false.
  const Range bounds =
      x.half.empty() ? Range{x.value, x.value} : Range{x.half.front().min, x.half.back().max};
  if (atom.relation == Relation::at_least) return bounds.min >= atom.value;
  if (atom.relation == Relation::at_most) return bounds.max <= atom.value;
  return x.meets({atom.value, atom.value}) == (atom.relation == Relation::equal);
}

std::string describe_atom(Atom atom);
std::string describe_point(const Point& point);
std::string describe_domains(const Domains& domains);

}  // namespace facet::harness
