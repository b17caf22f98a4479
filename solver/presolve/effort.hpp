#pragma once

#include <algorithm>
#include <cstdint>

namespace facet::presolve {

/// Counted work. A step is one look at an operand.
class Effort {
 public:
  /// What it earns raises `allowance` no further than to `most`.
  Effort(std::int64_t allowance, std::int64_t most)
      : allowance_(std::min(allowance, most)), most_(most) {}

  std::int64_t spent() const { return spent_; }
  std::int64_t left() const { return allowance_ - spent_; }
  void spend(std::integral auto steps) { spent_ += static_cast<std::int64_t>(steps); }
  void earn(std::int64_t steps) { allowance_ = std::min(allowance_ + steps, most_); }
  /// What `spent()` will be once this part of what is left has gone.
  std::int64_t limit_at(double share) const {
    return spent_ + static_cast<std::int64_t>(share * static_cast<double>(left()));
  }

 private:
  std::int64_t spent_ = 0;
  std::int64_t allowance_;
  std::int64_t most_;
};

}  // namespace facet::presolve
