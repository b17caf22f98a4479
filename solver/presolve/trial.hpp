#pragma once

#include <span>
#include <vector>

#include "solver/presolve/matrix.hpp"

namespace facet::presolve {

/// Bounds under suppositions, as far as the matrix of a Model shows them.
class Trial {
 public:
  struct Move {
    Side side;
    Value old_min;
  };

  explicit Trial(Workspace& work);

  Value min(Side side) const { return mins_[side]; }
  Value max(Side side) const { return -mins_[opposite(side)]; }
  /// Those since the last `accept`.
  std::span<const Move> moves() const { return moves_; }

  /// Makes the next `propagate` look at everything.
  void wake_all();
  /// False if that empties the domain.
  bool raise(Side side, Value value);
  /// False on a failure. It gives up once the effort has reached `limit`.
  bool propagate(std::int64_t limit);
  void undo();
  /// Narrows the Model's domains to the present bounds.
  void accept();

 private:
  void shift_slacks(Side side, Value rise);
  bool enforce(std::uint32_t inequality);
  bool enforce(const Matrix::Disequality& disequality);
  bool exclude(model::VariableIndex x, Value value);

  Workspace& work_;
  const Matrix& matrix_;
  std::vector<Value> mins_;  ///< By side.
  struct State {
    Value slack;
    Value widest;  ///< With so much slack, it can trim none of its sides.
  };
  std::vector<State> states_;             ///< By inequality.
  Grouped<std::uint32_t> disequalities_;  ///< By variable.
  std::vector<Move> moves_;
  std::size_t next_move_ = 0;
  bool is_all_awake_ = false;
};

}  // namespace facet::presolve
