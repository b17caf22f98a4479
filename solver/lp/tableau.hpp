#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "solver/lp/proof.hpp"
#include "solver/lp/simplex.hpp"
#include "solver/support/parameters.hpp"

namespace facet::lp {

/// A program's active rows, loaded into a simplex. It turns what that says back into weights for
/// the exact rows, and into proofs.
class Tableau {
 public:
  using Result = Simplex::Result;

  /// The program must outlive it, and may gain rows. No row is active at first.
  Tableau(const Program& program, std::unique_ptr<Simplex> simplex);

  const std::vector<RowIndex>& active_rows() const { return active_; }
  void activate(std::span<const RowIndex> rows);
  /// Removes and returns the inequalities that have been slack for so many optimal solves.
  std::vector<RowIndex> deactivate_slack(std::uint32_t patience);

  /// False if the last optimum may not be the optimum within these bounds.
  bool set_box(const Box& box);
  Result solve(std::uint64_t most_iterations);
  /// From the next box on, the simplex sees the objective's own bounds. False if it already did.
  bool bind_objective();
  /// Goes on to any solution, where the objective has no bound. False if there were no costs.
  bool drop_objective();
  /// The next box is solved for, whatever it is.
  void forget_optimum() { result_ = Result::unfinished; }

  // Of the last solve.
  bool is_optimal() const { return result_ == Result::optimal; }
  const Point& point() const { return point_; }
  /// The objective at the point, negated if it is maximised.
  double cost() const { return cost_; }
  /// A refined proof costs about an iteration more, and is some thousand times as accurate.
  Proof proof(const Box& box, bool is_refined = false);
  /// The optimum, in higher precision. Columns that are not basic lie exactly on their bounds.
  Point refined_point();
  /// By place in the basis. It is none for the activity of a row.
  std::vector<std::optional<ColumnIndex>> basic_columns() const;
  /// The weights that sum the rows to an equation for the variable at that place, as nearly as may
  /// be.
  std::vector<Multiplier> tableau_row(std::size_t place);

  /// Strong branching: the cost after a few iterations with one column's bounds changed, or
  /// infinity if there is no solution. Call `end_probing` after the last.
  double probe(ColumnIndex column, Interval bounds, std::uint64_t most_iterations);
  void end_probing();

  Combiner& combiner() { return combiner_; }
  std::uint64_t iterations() const { return iterations_; }
  /// A mean of the latest ones. It is positive.
  std::uint64_t iteration_work() const { return iteration_work_; }
  /// In the units of search.
  std::uint64_t work() const { return work_ + 2 * combiner_.work(); }

 private:
  struct Bounds {
    double min, max;
    friend bool operator==(Bounds, Bounds) = default;
  };
  struct Loaded {
    double scale;
    std::uint32_t slack_solves = 0;
  };

  void load_objective();
  Bounds loadable(ColumnIndex column, Interval bounds) const;
  void load_bounds(ColumnIndex column, Bounds bounds);
  Real side_of(std::size_t place) const;
  std::uint64_t setup_work() const;
  Result run(std::uint64_t most_iterations);
  double cost_of(std::span<const double> scaled_values) const;
  void refine_duals(std::vector<Real>& duals);
  std::vector<Multiplier> weights_for(const std::vector<Real>& scaled) const;

  const Program& program_;
  std::unique_ptr<Simplex> simplex_;
  Combiner combiner_;
  std::vector<double> units_;
  std::vector<Bounds> bounds_;  ///< As loaded, but not scaled.
  std::vector<RowIndex> active_;
  std::vector<Loaded> loaded_;  ///< By place among the active rows.
  std::size_t entry_count_ = 0;

  /// The equation whose other terms the simplex sees as the costs, with its weight in a proof.
  std::optional<Multiplier> definition_;
  std::vector<Real> costs_;  ///< Scaled.
  Real cost_scale_ = 1;
  Real cost_constant_ = 0;
  Interval first_objective_bounds_;
  bool is_objective_bound_ = false;

  Result result_ = Result::unfinished;
  Point point_;
  double cost_ = -HUGE_VAL;
  std::optional<Simplex::Basis> basis_before_probing_;
  std::uint64_t iterations_ = 0;
  std::uint64_t work_ = 0;
  std::uint64_t iteration_work_ = 5000;
};

/// The equation that gives the objective, if that appears in no other row and so needs no place in
/// the simplex.
std::optional<RowIndex> sole_row_of_objective(const Program& program);

}  // namespace facet::lp
