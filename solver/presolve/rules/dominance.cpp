// Prefers one Boolean to another if trading them never hurts: of two items for a knapsack, the one
// that is heavier and worth less is taken only together with the other.

#include "solver/presolve/locks.hpp"
#include "solver/presolve/rules.hpp"

namespace facet::presolve {
namespace {

class DominanceFinder {
 public:
  explicit DominanceFinder(Workspace& work)
      : work_(work), matrix_(work.matrix()), locks_(work), balances_(matrix_.inequalities.size()) {}

  void order_all() {
    const std::int64_t limit = work_.effort.limit_at(0.25);
    for (Side side = 0; side < 2 * work_.model.variables.size() && work_.effort.spent() < limit;
         ++side) {
      if (is_tradable(side)) order_below(side);
    }
  }

 private:
  bool is_tradable(Side side) const {
    return locks_.is_movable(variable_of(side)) && work_.is_zero_one(variable_of(side)) &&
           !locks_.worsens_objective(side) && !locks_.worsens_objective(opposite(side));
  }

  /// What `better` can replace must share all its inequalities, so one gives the candidates.
  void order_below(Side better) {
    const Matrix::Inequality* shortest = nullptr;
    Value own_weight = 0;
    work_.effort.spend(matrix_.column(better).size());
    for (const auto [weight, i] : matrix_.column(better)) {
      const Matrix::Inequality& inequality = matrix_.inequalities[i];
      if (!locks_.counts(i)) continue;
      if (inequality.is_lock) return;
      if (shortest == nullptr ||
          matrix_.entries(inequality).size() < matrix_.entries(*shortest).size()) {
        shortest = &inequality;
        own_weight = weight;
      }
    }
    if (shortest == nullptr) return;
    std::int64_t room = work_.parameters.whole("presolve.dominated_each");
    for (const auto [weight, worse] : matrix_.entries(*shortest)) {
      work_.effort.spend(1);
      const bool are_exclusive = own_weight + weight > shortest->slack;
      if (weight < own_weight || variable_of(worse) == variable_of(better) ||
          (room <= 0 && !are_exclusive) || !is_tradable(worse) || !dominates(better, worse)) {
        continue;
      }
      if (are_exclusive) {
        work_.impose(!literal_of(work_, worse));
      } else {
        work_.add_clause(!literal_of(work_, worse), literal_of(work_, better));
        --room;
      }
    }
  }

  /// Whether raising one and lowering the other takes no slack. If it gives none either, the
  /// earlier variable must rise. So no series of trades leads back to its start, and all can be
  /// demanded.
  bool dominates(Side raised, Side lowered) {
    const std::array<std::pair<Side, Value>, 4> effects{
        {{raised, 1}, {opposite(raised), -1}, {lowered, -1}, {opposite(lowered), 1}}};
    bool hurts = false;
    for (const auto& [side, sign] : effects) {
      work_.effort.spend(matrix_.column(side).size());
      for (const auto [weight, i] : matrix_.column(side)) {
        if (!locks_.counts(i)) continue;
        const bool is_lock = matrix_.inequalities[i].is_lock;
        hurts = hurts || (is_lock && sign > 0);
        if (!is_lock) balances_[i] += sign * weight;
      }
    }
    bool helps = false;
    for (const auto& [side, sign] : effects) {
      for (const Matrix::Cell cell : matrix_.column(side)) {
        const Value balance = std::exchange(balances_[cell.inequality], 0);
        hurts = hurts || balance > 0;
        helps = helps || balance < 0;
      }
    }
    return !hurts && (helps || is_positive(raised < lowered ? raised : opposite(lowered)));
  }

  Workspace& work_;
  const Matrix& matrix_;
  Locks locks_;
  std::vector<Value> balances_;  ///< By inequality, and zero between uses.
};

}  // namespace

void order_dominated(Workspace& work) { DominanceFinder(work).order_all(); }

}  // namespace facet::presolve
