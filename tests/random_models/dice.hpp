#pragma once

#include <cstdint>
#include <iterator>
#include <random>

namespace facet::random_models {

/// The standard fixes this engine but not its distributions, and a seed must mean one model.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : engine_(seed) {}

  int between(int least, int most) {
    return least + static_cast<int>(engine_() % static_cast<std::uint64_t>(most - least + 1));
  }
  bool one_in(int count) { return between(1, count) == 1; }
  const auto& pick(const auto& items) {
    return items[between(0, static_cast<int>(std::size(items)) - 1)];
  }
  void shuffle(auto& items) {
    for (int i = 1; i < std::ssize(items); ++i) std::swap(items[i], items[between(0, i)]);
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace facet::random_models
