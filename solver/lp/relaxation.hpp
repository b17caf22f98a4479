#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "solver/lp/inferences.hpp"
#include "solver/lp/schedule.hpp"
#include "solver/lp/solver.hpp"

namespace facet::lp {

/// The linear relaxation of a posted Model, as a propagator that runs after all others. It is built
/// when it is first needed.
class Relaxation {
 public:
  /// At the root, once the constraints are posted. The variables must outlive it.
  Relaxation(post::Variables& variables, bool runs_always, SimplexMaker make_simplex);
  Relaxation(const Relaxation&) = delete;
  Relaxation& operator=(const Relaxation&) = delete;

  /// Call at the fixpoint of each node, the root first. `search_work` is the work so far, bar its
  /// own.
  Outcome tighten(std::uint64_t search_work);

  /// Call instead at a node where it is not to run.
  void skip() { is_solved_ = false; }

  /// Whether the solver holds the optimum of this node, and will for the next ones.
  bool can_guide() const { return is_solved_ && runs_at_every_node(); }
  bool runs_at_every_node() const {
    return solver_ && (schedule_.runs_at_every_node() || is_leading());
  }
  /// The same before it is built.
  bool is_due_at_every_node() const { return schedule_.runs_at_every_node(); }
  bool is_leading() const { return work() < leads_until_ && !is_useless_; }
  /// Makes it run at every node, until it has done so much more work.
  void lead_for(std::uint64_t amount) { leads_until_ = amount == 0 ? 0 : work() + amount; }
  /// The part of the gap that its optimum at the root closes, or of the objective's size if that is
  /// less. 0 until it is built.
  double closure() const;
  bool has_root_values() const { return solver_ && !solver_->root_point().empty(); }
  /// The optimum at the root, by variable of the Model. It is not a number where there is no
  /// column.
  std::vector<double> root_values() const;
  /// Null until it is built, or if it has no rows.
  Solver* solver() { return solver_.get(); }
  const Inferences& inferences() const { return *inferences_; }
  const Box& box() const { return box_; }

  /// Atoms that put the open floats on an optimal vertex of this node. None if it finds no vertex,
  /// and then it runs at the next nodes, which it may well prune.
  std::vector<Atom> vertex();

  std::uint64_t work() const { return work_ + (solver_ ? solver_->work() : 0); }

 private:
  struct Propagator;

  void note_root_bounds();
  bool build();
  void review_root();
  std::uint64_t work_left() const { return leads_until_ - std::min(leads_until_, work()); }
  bool work_at_root(std::uint64_t affordable);
  std::uint64_t iterations_for(std::uint64_t work) const;
  Outcome run(std::uint64_t most_iterations);
  Status propagate(Context& context);
  std::uint32_t level_of_conflict() const;
  std::optional<Point> vertex_within_bounds();

  post::Variables& variables_;
  Store& store_;
  SimplexMaker make_simplex_;
  PropagatorId id_;
  Schedule schedule_;
  std::uint64_t leads_until_ = 0;  ///< In its own work.
  Interval root_costs_;
  double first_least_cost_ = 0;
  double imposed_cost_ = -HUGE_VAL;
  std::optional<std::vector<Range>> root_bounds_;  ///< By variable of the Model, until it is built.
  bool is_useless_ = false;

  std::unique_ptr<Solver> solver_;
  std::optional<Inferences> inferences_;
  Box box_;
  std::uint64_t iterations_of_proof_ = 0;
  double cutoff_of_proof_ = 0;
  std::uint64_t most_iterations_ = 0;
  bool is_solved_ = false;
  bool is_root_next_ = true;
  int demanded_calls_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace facet::lp
