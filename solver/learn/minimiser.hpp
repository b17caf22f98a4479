#pragma once

#include <cstdint>
#include <vector>

#include "solver/learn/nogood.hpp"

namespace facet {

/// Drops the facts of a nogood that the others imply: by meaning, as x ≥ 5 implies x ≥ 3 and x ≠ 4,
/// or through reasons. Source: Sörensson and Biere, "Minimizing Learned Clauses"; Feydy, Schutt and
/// Stuckey, "Semantic Learning for Lazy Clause Generation".
class Minimiser {
 public:
  explicit Minimiser(const Store& store) : store_(store) {}

  /// `needs` are in descending order of position, and stay so. The first is kept.
  void minimise(std::vector<Need>& needs);

  std::uint64_t work() const { return work_; }

 private:
  enum class Verdict : std::uint8_t { unknown, implied, independent };
  static constexpr std::uint32_t none = ~std::uint32_t{0};

  void index(const std::vector<Need>& needs);
  bool is_subsumed(Atom atom, Position before) const;
  bool follows(Position position, Atom needed, int depth);
  bool is_implied(Atom atom, Position user, int depth);

  const Store& store_;
  const std::vector<Need>* needs_ = nullptr;
  /// The needs that bound each variable, as linked lists of indices in ascending order of position.
  /// There can be thousands of x ≠ v, so those are found by position instead.
  std::vector<std::uint32_t> first_need_;
  std::vector<std::uint32_t> next_need_;
  std::vector<std::uint32_t> need_at_;  ///< By position.
  std::vector<bool> is_dropped_;
  std::vector<Position> earliest_at_level_;
  std::vector<Verdict> verdicts_;
  std::vector<Position> judged_;
  Stack<Atom> premises_;
  std::uint64_t work_ = 0;
  std::uint64_t work_limit_ = 0;
};

}  // namespace facet
