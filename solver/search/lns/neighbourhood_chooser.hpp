#pragma once

#include <string_view>
#include <vector>

#include "solver/search/lns/neighbourhood.hpp"
#include "solver/search/optimise/bandit.hpp"

namespace facet {

/// The part of a solution to free. It grows when search exhausts a neighbourhood, and shrinks when
/// search gives up on one.
class AdaptiveSize {
 public:
  explicit AdaptiveSize(double part) : part_(part) {}
  double part() const { return part_; }
  /// `failures` are those of that search. With next to none, it was far too small.
  void adjust(bool was_exhausted, std::uint64_t failures);

 private:
  double part_;
  double adjustments_ = 0;
};

/// Picks a neighbourhood and a branching, by what each has lately earned. Source: Shaw, "Using
/// Constraint Programming and Local Search Methods to Solve Vehicle Routing Problems".
class NeighbourhoodChooser {
 public:
  /// The branchings that may be used inside a neighbourhood. Stages are used if activity is not.
  struct Means {
    bool activity, stages;
  };

  /// The neighbourhoods and the parameters must outlive it.
  NeighbourhoodChooser(const Neighbourhoods& all, Means means, const Parameters& parameters,
                       std::uint64_t seed);

  Restriction next(const model::Assignment& base);

  // Of the last that was picked.

  std::string_view name() const { return arms_[current_].neighbourhood->name(); }
  bool branches_by_activity() const { return arms_[current_].branches_by_activity; }
  void resize(bool was_exhausted, std::uint64_t failures) {
    arms_[current_].size.adjust(was_exhausted, failures);
  }
  void record(std::uint64_t work, Reward reward) { bandit_.record(current_, work, reward); }

 private:
  struct Arm {
    Neighbourhood* neighbourhood;
    bool branches_by_activity;
    AdaptiveSize size;
  };

  Random random_;
  std::vector<Arm> arms_;
  Bandit bandit_;
  std::size_t current_ = 0;
};

}  // namespace facet
