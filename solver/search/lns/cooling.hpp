#pragma once

#include <algorithm>
#include <cmath>

#include "solver/support/parameters.hpp"
#include "solver/support/random.hpp"

namespace facet {

/// The temperature of annealing, over coolings that grow longer. It needs no scale for the cost, as
/// it follows a falling target for the part of all steps that go uphill.
class Cooling {
 public:
  explicit Cooling(const Parameters& parameters)
      : parameters_(parameters),
        length_(parameters.real("anneal.first_steps")),
        first_uphill_(parameters.real("anneal.first_uphill")) {}

  /// How much worse the next solution may be.
  Value draw_slack(Random& random) const {
    return static_cast<Value>(-temperature_ * std::log1p(-random.fraction()));
  }

  void record_step(bool went_uphill, Value cost) {
    constexpr double agility = 0.3;
    constexpr double frozen = 0.05;
    const double last_uphill = parameters_.real("anneal.last_uphill");
    const double target = first_uphill_ * std::pow(last_uphill / first_uphill_, ++steps_ / length_);
    // Where no step can go uphill, it would rise without end.
    const double hottest = std::clamp(std::abs(static_cast<double>(cost)) / 5, 1.0, 1e15);
    temperature_ = std::clamp(temperature_ * (1 + agility * (target - (went_uphill ? 1 : 0))),
                              frozen, hottest);
    has_gone_uphill_ = has_gone_uphill_ || went_uphill;
  }

  bool is_over() const { return steps_ >= length_; }
  bool has_gone_uphill() const { return has_gone_uphill_; }

  /// The next is hotter if this one led back to where search has been, and else cooler.
  void restart(bool is_hotter) {
    first_uphill_ = std::clamp(first_uphill_ * (is_hotter ? 1.5 : 0.9), 0.03, 0.45);
    length_ *= parameters_.real("anneal.growth");
    steps_ = 0;
    has_gone_uphill_ = false;
  }

 private:
  const Parameters& parameters_;
  double length_;
  double first_uphill_;
  double steps_ = 0;
  double temperature_ = 1;
  bool has_gone_uphill_ = false;
};

}  // namespace facet
