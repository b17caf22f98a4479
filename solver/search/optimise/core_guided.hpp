#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "solver/search/engine/learning.hpp"
#include "solver/search/optimise/cost_sum.hpp"

namespace facet {

/// Raises the bound on an integer objective, by assuming that each term of its sum is near its
/// least. A core is some terms that cannot all be. Their sum then becomes a term of its own, with a
/// higher least value, and takes over part of their weights. An objective that is no sum is one
/// term, and the same steps then probe it with doubling strides.
/// Source: Gange et al., "Core-Guided and Core-Boosted Search for CP".
class CoreGuidedSearch {
 public:
  CoreGuidedSearch(Tree& tree, LearningSearch& engine, const CostSum& sum);

  /// One search under assumptions, from the root.
  Assumptions::Result step();
  std::string_view name() const { return is_probing_ ? "objective probing" : "core-guided search"; }

 private:
  struct Term {
    Value weight;  ///< Not negative.
    SignedVar x;
    Value stride = 1;  ///< How many of its lowest values it is assumed to keep to.
  };
  /// A core that has yet to get its variable. They wait, so that several are posted at once.
  struct Core {
    std::vector<SignedVar> xs;
    Value weight;
    Value least;
    Value stride;
  };

  SignedVar cost() const { return {objective_.x, objective_.is_maximised}; }
  void probe_objective();
  Value least_of(const Core& core) const;
  void tighten_root();
  std::vector<Atom> assumptions();
  void shrink(std::vector<Atom>& core);
  bool is_outsized(const std::vector<Atom>& core) const;
  void take_core(const std::vector<Atom>& core);
  void post_cores();
  bool lower_stratum();
  void ease();

  Tree& tree_;
  Store& store_;
  LearningSearch& engine_;
  Objective objective_;
  // cost = Σ weight · x over the terms + Σ weight · Σ xs over the cores + constant
  std::vector<Term> terms_;
  std::vector<Core> cores_;
  Value constant_;

  bool is_probing_ = false;
  /// Only terms of at least this weight are assumed.
  Value stratum_ = 0;
  std::uint64_t most_failures_;
  std::uint64_t rounds_ = 0;
  /// For the terms of further cores. Their sums would slow down the other searches.
  std::ptrdiff_t room_;
};

}  // namespace facet
