#pragma once

#include <deque>
#include <unordered_map>
#include <vector>

#include "solver/search/unbounded/pieces.hpp"

namespace facet::unbounded {

/// Some variables, and where each is to lie.
using Limits = std::vector<std::pair<Operand, Interval>>;

/// Bounds that hold over all the integers and reals, by interval propagation from ±∞. It aims only
/// to bring each variable within the solver's range, and so stops short of a fixpoint.
class TrueBounds {
 public:
  /// Of the solutions that meet the limits.
  TrueBounds(const Model& model, const std::vector<Piece>& pieces, const Limits& limits,
             const Parameters& parameters);

  /// Whether it has shown that there are no such solutions.
  bool is_empty() const { return is_empty_; }
  Interval of(Operand operand) const;
  Interval of(Term term) const;
  /// Whether a solution might put it beyond the solver's range.
  bool is_loose(Operand operand) const;

 private:
  struct Open {
    Interval bounds;
    std::vector<std::size_t> pieces = {};
    int updates = 0;
  };

  static bool is_whole(Operand operand) { return !operand.is_float; }
  void narrow(Operand operand, Interval limits);
  void narrow_size(Operand operand, Real size) { narrow(operand, {-size, size}); }
  void propagate(const Comparison& comparison);
  void propagate(const Selection& selection);
  void propagate(const Function& function);
  static void propagate(const Ordering& /*ordering*/) {}
  void cap_terms(const Sum& sum, Real sign);
  void propagate_product(Operand x, Operand y, Operand z);
  void propagate_power(Operand x, Operand y, Operand z);
  void propagate_elementary(Elementary function, Operand x, Operand z);

  const Model& model_;
  std::int64_t most_updates_;
  std::unordered_map<model::VariableIndex, Open> open_;
  std::deque<std::size_t> queue_;
  std::vector<bool> is_queued_;
  bool is_empty_ = false;
};

}  // namespace facet::unbounded
