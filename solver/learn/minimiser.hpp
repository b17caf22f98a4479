#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "solver/learn/clause_store.hpp"
#include "solver/learn/nogood.hpp"

namespace facet {

/// Drops the facts of a nogood that the others imply: by meaning, as x ≥ 5 implies x ≥ 3 and x ≠ 4,
/// or through reasons. Source: Sörensson and Biere, "Minimizing Learned Clauses"; Feydy, Schutt and
/// Stuckey, "Semantic Learning for Lazy Clause Generation".
class Minimiser {
 public:
  Minimiser(const Store& store, ClauseStore& clauses) : store_(store), clauses_(clauses) {}

  /// `needs` are in descending order of position, and stay so. The first is kept.
  void minimise(std::vector<Need>& needs);

  std::uint64_t work() const { return work_; }

 private:
  enum class Verdict : std::uint8_t { unknown, implied, independent };
  static constexpr std::uint32_t none = ~std::uint32_t{0};

  void index(const std::vector<Need>& needs);
  void shrink_levels();
  std::optional<Need> implier_of_block();
  void compact(std::vector<Need>& needs);
  bool all_premises(Position position, Atom needed, auto&& test);
  bool is_subsumed(Atom atom, Position before) const;
  bool follows(Position position, Atom needed, int depth);
  bool is_implied(const Need& premise, Position user, int depth);

  const Store& store_;
  ClauseStore& clauses_;
  const std::vector<Need>* needs_ = nullptr;
  /// The needs that bound each variable, as linked lists of indices in ascending order of position.
  /// There can be thousands of x ≠ v, so those are found by position instead.
  std::vector<std::uint32_t> first_need_;
  std::vector<std::uint32_t> next_need_;
  std::vector<std::uint32_t> need_at_;  ///< By position.
  std::vector<std::uint8_t> is_dropped_;
  std::vector<Position> earliest_at_level_;
  std::vector<Verdict> verdicts_;
  std::vector<Position> judged_;
  std::vector<Need> impliers_;  ///< Each takes the place of the dropped facts on its level.
  std::vector<Need> block_;
  Stack<Atom> premises_;
  std::uint64_t work_ = 0;
  std::uint64_t work_limit_ = 0;
};

}  // namespace facet
