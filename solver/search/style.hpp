#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "solver/support/parameters.hpp"

namespace facet {

/// What sets one free search apart from another.
struct Style {
  // The parts of its effort on an objective, while none of the three is making progress.
  double complete_share;
  double neighbourhood_share;
  double bound_share;
  /// Whether complete search takes turns with the model's annotation.
  bool uses_annotation;
  /// The conflicts in the shortest turn of activity.
  std::uint64_t restart_unit;
};

/// For an annotated search with `relax_and_reconstruct`.
inline constexpr Style reconstructor{0.2, 0.8, 0, true, 64};

/// The first worker proves and the second improves. Later rounds differ in how often they restart.
inline Style style_of_worker(std::size_t worker, std::size_t worker_count,
                             const Parameters& parameters) {
  constexpr std::array<Style, 5> portfolio{{{0.9, 0, 0.1, true, 64},
                                            {0.35, 0.65, 0, false, 64},
                                            {0.2, 0, 0.8, false, 128},
                                            {0.1, 0.9, 0, true, 32},
                                            {1, 0, 0, false, 512}}};
  if (worker_count == 1) {
    return {parameters.real("free.complete_share"), parameters.real("free.lns_share"),
            parameters.real("free.bound_share"), true, parameters.count("free.restart_unit")};
  }
  Style style = portfolio[worker % portfolio.size()];
  style.restart_unit += 24 * (worker / portfolio.size());
  return style;
}

}  // namespace facet
