#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "solver/learn/lit.hpp"
#include "solver/support/parameters.hpp"

namespace facet {

/// The sides of the longest recent run of literals with no conflict. Taking them again leads toward
/// a first solution. Source: Biere and Fleury, "Chasing Target Phases".
class TargetPhases {
 public:
  explicit TargetPhases(const Parameters& parameters) : parameters_(parameters) {}

  /// Call at each conflict, with the literals that held before the last decision.
  void note(std::span<const Lit> settled) {
    // It forgets ever more seldom, so that one dead end cannot hold it.
    if (++conflicts_ >= next_reset_) {
      next_reset_ = conflicts_ + parameters_.count("free.target_conflicts") * ++resets_;
      longest_ = 0;
      sides_.clear();
    }
    if (settled.size() <= longest_) return;
    longest_ = settled.size();
    for (const Lit lit : settled) {
      if (atom_index(lit) >= sides_.size()) sides_.resize(atom_index(lit) + 1);
      sides_[atom_index(lit)] = lit;
    }
  }

  std::optional<Lit> side_of(Lit lit) const {
    return atom_index(lit) < sides_.size() ? sides_[atom_index(lit)] : std::nullopt;
  }

 private:
  const Parameters& parameters_;
  std::vector<std::optional<Lit>> sides_;  ///< By atom.
  std::size_t longest_ = 0;
  std::uint64_t conflicts_ = 0;
  std::uint64_t next_reset_ = 0;
  std::uint64_t resets_ = 0;
};

}  // namespace facet
