#include "solver/lp/solver.hpp"

#include <algorithm>

#include "solver/lp/cuts/separation.hpp"

namespace facet::lp {
namespace {

std::size_t open_count_of(const Box& box) {
  return std::ranges::count_if(box, [](Interval bounds) { return bounds.min < bounds.max; });
}

/// Whether the last few rounds have gained little, beside all of them.
bool has_stalled(const std::vector<double>& costs, const Parameters& parameters) {
  const std::size_t window = parameters.count("lp.stall_rounds");
  if (costs.size() <= window) return false;
  const double gain = costs.back() - costs[costs.size() - 1 - window];
  return gain <= parameters.real("lp.stall_gain") * (costs.back() - costs.front()) +
                     1e-9 * std::abs(costs.back());
}

/// Unlike other cuts, these are part of what a constraint says, and so are sought at every node.
void add_graph_cuts(Separation& separation) {
  add_subtour_cuts(separation);
  add_connectivity_cuts(separation);
  add_cycle_cuts(separation);
}

}  // namespace

Solver::Solver(Program program, const Parameters& parameters, SimplexMaker make_simplex,
               const std::atomic<bool>& stop)
    : program_(std::move(program)),
      parameters_(parameters),
      stop_(stop),
      tableau_(program_, make_simplex(static_cast<int>(program_.columns.size()), stop)),
      pool_(program_, tableau_, parameters),
      rounds_left_(parameters.whole("lp.cut_rounds") + 1),
      open_count_(open_count_of(program_.box)) {
  for (const Row& row : program_.rows) work_ += 100 + 25 * row.entries.size();
}

Solver::Result Solver::solve(const Box& box, std::uint64_t most_iterations) {
  has_reused_ = !is_broken_ && tableau_.set_box(box);
  if (has_reused_ || is_broken_) return is_broken_ ? Result::broken : Result::optimal;
  const auto patience = static_cast<std::uint32_t>(parameters_.whole("lp.row_patience"));
  if (++solve_count_ % patience == 0) pool_.retire_slack(patience);
  for (const std::uint64_t limit = tableau_.iterations() + most_iterations;
       tableau_.iterations() < limit && !stop_;) {
    const Result result = tableau_.solve(limit - tableau_.iterations());
    is_broken_ = result == Result::broken;
    const bool goes_on = result == Result::unbounded
                             ? escape_unbounded(box)
                             : result == Result::optimal && tableau_.cost() <= cutoff(box) &&
                                   pool_.activate_violated();
    if (!goes_on) return result;
  }
  return Result::unfinished;
}

bool Solver::escape_unbounded(const Box& box) {
  if (pool_.activate_all()) return true;
  if (!tableau_.bind_objective()) return tableau_.drop_objective();
  tableau_.set_box(box);
  return true;
}

Interval Solver::costs_within(Interval bounds) const {
  return program_.is_maximised ? Interval{-bounds.max, -bounds.min} : bounds;
}

double Solver::cutoff(const Box& box) const {
  return program_.objective ? static_cast<double>(costs_within(box[*program_.objective]).max)
                            : HUGE_VAL;
}

Proof Solver::proof(const Box& box) {
  Proof proof = tableau_.proof(box);
  if (proof.refutes(box)) return proof;
  if (!tableau_.is_optimal()) return tableau_.proof(box, true);
  if (!program_.objective) return proof;
  const double cost = tableau_.cost();
  const Real shown = proof.bound_on(*program_.objective, program_.is_maximised ? -1 : 1, box);
  return cost > cutoff(box) || shown < cost - 1e-6 * (1 + std::abs(cost))
             ? tableau_.proof(box, true)
             : proof;
}

bool Solver::cut_squares() {
  Separation separation{program_, tableau_, tableau_.point()};
  add_tangent_cuts(separation);
  return pool_.add_cuts(std::move(separation.cuts), 1e-9, 1);
}

bool Solver::cut_at_node() {
  Separation separation{program_, tableau_, tableau_.point()};
  add_graph_cuts(separation);
  work_ += separation.work;
  const bool has_cuts = pool_.add_cuts(std::move(separation.cuts), 1e-2, 0.9);
  return cut_squares() || has_cuts;
}

bool Solver::cut_at_root() {
  Separation separation{program_, tableau_, tableau_.point()};
  std::int64_t families = parameters_.whole("lp.cut_families");
  for (const auto add : {add_graph_cuts, add_energy_cuts, add_clique_cuts, add_cover_cuts,
                         add_zero_half_cuts, add_rounding_cuts, add_gomory_cuts}) {
    if (families % 2 == 1 && !stop_) add(separation);
    families /= 2;
  }
  work_ += separation.work;
  pool_.retire_slack(2);
  const bool has_cuts =
      pool_.add_cuts(std::move(separation.cuts), 1e-4, parameters_.real("lp.most_parallel"));
  return cut_squares() || has_cuts;
}

bool Solver::run_root_round(std::uint64_t most_iterations) {
  const std::uint64_t start = work();
  const Result result = solve(program_.box, most_iterations);
  if (result == Result::optimal || !has_solved_root_) root_cost_ = tableau_.cost();
  if (result == Result::optimal) root_point_ = tableau_.point();
  if (result == Result::unfinished) return false;
  if (!std::exchange(has_solved_root_, true))
    cut_work_left_ = parameters_.real("lp.cut_work") + 10 * static_cast<double>(work());
  if (result != Result::optimal) {
    rounds_left_ = 0;
    return true;
  }
  root_costs_.push_back(tableau_.cost());
  --rounds_left_;
  // Tangents must be nearly exact before the vertex is of use.
  const bool goes_on =
      rounds_left_ > 0 && tableau_.cost() <= cutoff(program_.box) &&
      (has_stalled(root_costs_, parameters_) || cut_work_left_ <= 0 ? cut_squares()
                                                                    : cut_at_root());
  cut_work_left_ -= static_cast<double>(work() - start);
  if (goes_on) return true;
  rounds_left_ = 0;
  pool_.retire_slack(1);
  if (root_costs_.back() > -1e100)
    root_bound_ = program_.is_maximised ? -root_costs_.back() : root_costs_.back();
  return true;
}

void Solver::narrow_root(const Box& box) {
  program_.box = box;
  work_ += 2 * box.size();
  // With many more columns fixed, other cuts can be found.
  const std::size_t open = open_count_of(box);
  if (rounds_left_ > 0 || static_cast<double>(open) >=
                              parameters_.real("lp.recut_share") * static_cast<double>(open_count_))
    return;
  open_count_ = open;
  rounds_left_ = parameters_.whole("lp.cut_rounds") / 4;
  cut_work_left_ = parameters_.real("lp.cut_work") / 4;
  root_costs_.clear();
}

}  // namespace facet::lp
