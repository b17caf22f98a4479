#pragma once

#include <cstddef>
#include <exception>
#include <string>
#include <vector>

#include "tests/propagator/harness/instance.hpp"

namespace facet::harness {

/// The domain of each kernel variable, by id.
using Domains = std::vector<Domain>;
/// The value of each kernel variable, by id.
using Point = std::vector<Value>;

/// Thrown when bounds creep across a wide domain, which is slow but not wrong.
struct Creeping : std::exception {};

/// An instance in a store of its own, posted but not yet propagated.
class Posting {
 public:
  Posting(const Instance& instance, bool is_explaining);

  const Instance& instance() const { return instance_; }
  Store& store() { return store_; }
  const Store& store() const { return store_; }
  const std::vector<Variable*>& variables_of(std::size_t unknown) const {
    return variables_[unknown];
  }

  /// False on failure.
  bool propagate();
  /// Decides that `unknown` takes its `candidate`th value. False if that value is gone.
  bool decide(std::size_t unknown, std::size_t candidate);

  Domains domains() const;
  bool contains(const Point& point) const;
  /// The instance's solutions. Call it at the root fixpoint, where auxiliary constants are fixed.
  std::vector<Point> solution_points() const;

 private:
  const Instance& instance_;
  Store store_;
  std::vector<std::vector<Variable*>> variables_;
  std::size_t rounds_ = 0;
};

bool satisfies(const Point& point, Atom atom);
std::string describe_atom(Atom atom);
std::string describe_point(const Point& point);
std::string describe_domains(const Domains& domains);

}  // namespace facet::harness
