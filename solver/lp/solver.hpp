#pragma once

#include <optional>

#include "solver/lp/row_pool.hpp"

namespace facet::lp {

/// Solves a program within a box, with as few of its rows as will do, and tightens it with cuts.
class Solver {
 public:
  using Result = Tableau::Result;

  /// The parameters and `stop` must outlive it.
  Solver(Program program, const Parameters& parameters, SimplexMaker make_simplex,
         const std::atomic<bool>& stop);
  Solver(const Solver&) = delete;
  Solver& operator=(const Solver&) = delete;

  const Program& program() const { return program_; }
  Tableau& tableau() { return tableau_; }
  const Tableau& tableau() const { return tableau_; }
  bool is_broken() const { return is_broken_; }

  Result solve(const Box& box, std::uint64_t most_iterations);
  /// Whether the last solve took the optimum before it as it was.
  bool has_reused() const { return has_reused_; }
  /// After `optimal` or `infeasible`.
  Proof proof(const Box& box);
  /// Takes bounds of the objective.
  Interval costs_within(Interval bounds) const;
  /// The cost beyond which a point is of no use in this box.
  double cutoff(const Box& box) const;
  /// After `optimal`: adds the cuts that are worth seeking at a node, and says whether it found
  /// any.
  bool cut_at_node();

  /// Takes a box that every solution still wanted keeps to.
  void narrow_root(const Box& box);
  bool wants_root_round() const { return rounds_left_ > 0; }
  /// Solves at the root, and adds a round of cuts. False if the iterations ran out.
  bool run_root_round(std::uint64_t most_iterations);
  bool has_solved_root() const { return has_solved_root_; }
  /// At its last optimum, which may lack some rows.
  double root_cost() const { return root_cost_; }
  /// Empty until it has found an optimum there.
  const Point& root_point() const { return root_point_; }
  /// The objective at the root's optimum, once cuts have ceased to raise it.
  std::optional<double> root_bound() const { return root_bound_; }

  std::uint64_t cut_count() const { return pool_.cut_count(); }
  std::uint64_t work() const { return work_ + tableau_.work() + pool_.work(); }

 private:
  bool escape_unbounded(const Box& box);
  bool cut_at_root();
  bool cut_squares();

  Program program_;
  const Parameters& parameters_;
  const std::atomic<bool>& stop_;
  Tableau tableau_;
  RowPool pool_;
  bool is_broken_ = false;
  bool has_reused_ = false;
  std::uint64_t solve_count_ = 0;

  std::int64_t rounds_left_;
  double cut_work_left_ = 0;
  std::vector<double> root_costs_;  ///< After each round of the present series.
  std::size_t open_count_;          ///< Of the columns at the root, when that series began.
  std::optional<double> root_bound_;
  Point root_point_;
  double root_cost_ = -HUGE_VAL;
  bool has_solved_root_ = false;
  std::uint64_t work_ = 0;
};

}  // namespace facet::lp
