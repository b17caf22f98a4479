#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "solver/kernel/difference_logic.hpp"
#include "solver/kernel/inequalities.hpp"
#include "solver/kernel/scheduler.hpp"

namespace facet {

class Store;

/// Reasons about wide variables by how they stand to each other, so that its time does not depend
/// on their width. It takes the least solution of the differences that hold, asks for a constraint
/// that this breaks, and tries each way of mending that: two tasks overlap, so one goes first or
/// the other does. Source: Nieuwenhuis and Oliveras, "DPLL(T) with Exhaustive Theory Propagation
/// and Its Application to DifferenceBound Logic".
class CaseAnalysis final : Point {
 public:
  /// It reads these propagators, and splits first on variables that have moved since `earlier`.
  CaseAnalysis(Store& store, std::span<const PropagatorId> propagators,
               const EarlierBounds& earlier, std::uint64_t budget);

  /// Fails if every case does, and rules out each open condition that would close a cycle.
  [[nodiscard]] bool propagate();
  /// Takes a bound that is creeping to where it would end, by halving.
  [[nodiscard]] bool shave();

  std::uint64_t work() const { return work_ + logic_.work(); }

 private:
  /// A difference, and the true atoms that it rests on.
  struct Claim {
    DifferenceBound difference;
    std::vector<Atom> premises;
  };
  struct Conditional {
    Claim claim;
    Atom condition;
  };

  Wide value_of(const Inequalities::Term& term) const override;
  bool has_moved(VariableId variable) const override;

  std::optional<Claim> claim_of(const Inequalities& all, const Inequalities::Inequality& told,
                                std::size_t first, std::size_t second);
  void read(const Inequalities& all, const Inequalities::Inequality& told);
  std::vector<Claim> broken_cases(PropagatorId id);
  std::optional<Contradiction> refute(std::uint32_t depth);
  std::optional<Contradiction> refute_all(const std::vector<Claim>& cases, std::uint32_t depth);
  std::optional<Contradiction> refute_case(const Claim& claim, std::uint32_t depth);
  bool impose(Atom atom, const Contradiction& contradiction);
  bool shave(Multiple rising);

  Store& store_;
  const EarlierBounds& earlier_;
  std::uint64_t budget_;
  std::uint64_t work_ = 0;
  bool suspects_all_ = false;
  DifferenceLogic logic_;
  std::vector<Claim> facts_;
  std::vector<Conditional> conditionals_;
  std::vector<PropagatorId> splitters_;
  std::vector<Variable*> movers_;
};

}  // namespace facet
