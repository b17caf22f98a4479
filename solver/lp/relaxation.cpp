#include "solver/lp/relaxation.hpp"

#include <algorithm>

#include "solver/lp/rows/rows.hpp"
#include "solver/model/kinds/graph.hpp"
#include "solver/model/linearity.hpp"

namespace facet::lp {
namespace {

/// Its cuts often close the gap, while search alone may not even find a tree or a path.
bool is_subgraph(const model::Constraint& constraint) {
  return constraint.enforcement == model::Enforcement::always &&
         constraint.is<model::Connected, model::Reachable, model::Rooted>();
}

}  // namespace

/// It waits for no event, so heuristics that count a variable's constraints do not see it.
struct Relaxation::Propagator {
  static constexpr Cost cost() { return Cost::heavy; }
  static void subscribe(Subscriptions& /*subscriptions*/) {}
  Status propagate(Context& context) const {
    return owner->solver_ ? owner->propagate(context) : Status::fixpoint;
  }
  void explain(Reason& why, const Past& past, std::uint32_t payload) const {
    owner->inferences_->explain(why, past, payload);
  }

  Relaxation* owner;
};

Relaxation::Relaxation(post::Variables& variables, bool runs_always, SimplexMaker make_simplex)
    : variables_(variables),
      store_(variables.store()),
      make_simplex_(make_simplex),
      id_(static_cast<PropagatorId>(store_.propagator_count())),
      schedule_(store_.parameters(), 50'000 + 150 * (variables.model().constraints.size() +
                                                     variables.model().variables.size())) {
  store_.post(Propagator{this});
  if (runs_always) {
    schedule_.run_for(std::numeric_limits<std::uint64_t>::max());
  } else if (const Model& model = variables.model();
             model.objective && (model.was_linear || is_linear(model))) {
    schedule_.run_for(store_.parameters().count("lp.linear_run"));
  } else if (model.objective && std::ranges::any_of(model.constraints, is_subgraph)) {
    schedule_.run_for(store_.parameters().count("lp.first_run"));
  }
}

bool Relaxation::build() {
  if (solver_ || is_useless_) return !is_useless_;
  const auto bounds_of = [this](model::VariableIndex x) {
    return reals_within(store_.level() == 0 ? variables_[x].bounds() : (*root_bounds_)[x],
                        variables_[x].role == Role::floating);
  };
  Program program = formulate(variables_.model(), bounds_of, store_.parameters());
  root_bounds_->clear();
  root_bounds_->shrink_to_fit();
  is_useless_ = program.rows.empty() && program.resources.empty();
  if (is_useless_) return false;
  solver_ = std::make_unique<Solver>(std::move(program), store_.parameters(), make_simplex_,
                                     store_.stop_flag());
  inferences_.emplace(solver_->program(), variables_);
  if (const std::optional<ColumnIndex> objective = solver_->program().objective) {
    root_costs_ = solver_->costs_within(solver_->program().box[*objective]);
    first_least_cost_ = static_cast<double>(root_costs_.min);
  }
  return true;
}

/// They are as propagation leaves them, before the relaxation is built.
void Relaxation::note_root_bounds() {
  const std::vector<model::Variable>& all = variables_.model().variables;
  root_bounds_.emplace(all.size());
  for (model::VariableIndex x = 0; x < all.size(); ++x) {
    if (!all[x].is_removed) (*root_bounds_)[x] = variables_[x].bounds();
  }
}

double Relaxation::closure() const {
  if (!solver_ || is_useless_ || !solver_->program().objective || schedule_.runs_at_every_node())
    return 0;
  const double cost = solver_->root_cost();
  const auto least = static_cast<double>(root_costs_.min);
  const auto most = static_cast<double>(root_costs_.max);
  // Other reasoning has gone well past it.
  if (cost + 1 < least - (most - least) / 10) return 0;
  const double whole = std::min(most - first_least_cost_, std::max(std::abs(most), std::abs(cost)));
  return whole > 0 ? std::clamp(1 - (most - cost) / whole, 0.0, 1.0) : 0;
}

std::vector<double> Relaxation::root_values() const {
  std::vector<double> values(variables_.model().variables.size(), NAN);
  const Point& point = solver_->root_point();
  for (ColumnIndex j = 0; j < point.size(); ++j) {
    const Column& column = solver_->program().columns[j];
    if (column.kind == Column::Kind::integer) values[column.subject.variable] = point[j];
  }
  return values;
}

void Relaxation::review_root() {
  if (!solver_ || is_useless_ || !solver_->program().objective) return;
  root_costs_ = solver_->costs_within(inferences_->bounds_of(*solver_->program().objective));
  if (schedule_.runs_at_every_node()) return;
  // A round at the root may have run during search, where its bound could not be imposed.
  if (solver_->has_solved_root() &&
      solver_->root_cost() > std::max<Real>(root_costs_.min, imposed_cost_) + 1) {
    imposed_cost_ = solver_->root_cost();
    demanded_calls_ = std::max(demanded_calls_, 1);
  }
}

/// Returns whether that is all for this call.
bool Relaxation::work_at_root(std::uint64_t affordable) {
  const std::uint64_t start = work();
  if (schedule_.runs_at_every_node()) {
    while (solver_->wants_root_round() && !store_.should_stop() &&
           solver_->run_root_round(store_.parameters().count("lp.root_iterations"))) {
    }
  } else if (is_leading()) {
    while (solver_->wants_root_round() && !store_.should_stop() && work_left() > 0)
      solver_->run_root_round(iterations_for(work_left()));
  } else if (solver_->wants_root_round() &&
             (!solver_->has_solved_root() || std::exchange(is_root_next_, !is_root_next_))) {
    solver_->run_root_round(affordable);
    schedule_.record_upkeep(work() - start, solver_->has_solved_root());
    return true;
  }
  return false;
}

std::uint64_t Relaxation::iterations_for(std::uint64_t work) const {
  return store_.parameters().count("lp.node_iterations") / 10 +
         work / solver_->tableau().iteration_work() + 1;
}

Outcome Relaxation::tighten(std::uint64_t search_work) {
  is_solved_ = false;
  if (!root_bounds_) note_root_bounds();
  if (store_.level() == 0) review_root();
  const bool is_due = schedule_.is_due(store_.level(), search_work) && !is_leading();
  const bool is_demanded = demanded_calls_ > 0;
  if (is_demanded) --demanded_calls_;
  const std::uint64_t start = work();
  if (!(is_due || is_demanded || is_leading()) || !build()) return Outcome::fixpoint;

  if (store_.level() == 0) {
    inferences_->read(box_);
    solver_->narrow_root(box_);
  }
  const std::uint64_t affordable = iterations_for(search_work / 200);
  if ((!is_demanded || runs_at_every_node()) && work_at_root(affordable)) return Outcome::fixpoint;
  const bool is_constant = schedule_.runs_at_every_node() || is_demanded;
  const Parameters& parameters = store_.parameters();
  const Outcome outcome = run(is_leading()          ? iterations_for(work_left())
                              : !is_constant        ? affordable
                              : store_.level() == 0 ? parameters.count("lp.root_iterations")
                                                    : parameters.count("lp.node_iterations"));
  if (is_due && outcome == Outcome::failed) {
    schedule_.record_pruning(work() - start, is_constant ? store_.level() : level_of_conflict());
  } else if (is_due) {
    schedule_.record_no_pruning(work() - start);
  }
  is_useless_ = solver_->is_broken();
  return outcome;
}

/// What it infers may let others infer more, and that may move its optimum.
Outcome Relaxation::run(std::uint64_t most_iterations) {
  most_iterations_ = most_iterations;
  for (std::int64_t pass = 0; pass < store_.parameters().whole("lp.passes"); ++pass) {
    const std::uint64_t changes = store_.change_count();
    store_.wake(id_);
    const Outcome outcome = store_.propagate();
    if (outcome != Outcome::fixpoint || store_.change_count() == changes) return outcome;
  }
  return Outcome::fixpoint;
}

Status Relaxation::propagate(Context& context) {
  inferences_->read(box_);
  work_ += 2 * box_.size();
  Solver::Result result = solver_->solve(box_, most_iterations_);
  const double cutoff = solver_->cutoff(box_);
  const bool is_new = !solver_->has_reused();
  if (is_new && result == Solver::Result::optimal && solver_->tableau().cost() <= cutoff &&
      solver_->cut_at_node()) {
    result = solver_->solve(box_, most_iterations_);
  }
  is_solved_ = result == Solver::Result::optimal;
  if (!is_solved_ && result != Solver::Result::infeasible) return Status::fixpoint;
  if (is_solved_ && !solver_->program().objective) return Status::fixpoint;
  // Tighter bounds on other columns add nothing to what the same duals have already shown.
  if (!is_new && solver_->tableau().iterations() == iterations_of_proof_ &&
      cutoff == cutoff_of_proof_)
    return Status::fixpoint;
  iterations_of_proof_ = solver_->tableau().iterations();
  cutoff_of_proof_ = cutoff;
  const auto proof = std::make_shared<const Proof>(solver_->proof(box_));
  work_ += 10 * proof->terms().size();
  return inferences_->apply(context, proof, box_);
}

std::uint32_t Relaxation::level_of_conflict() const {
  if (!store_.explaining()) return store_.level();
  Stack<Atom> premises;
  Reason why(store_.log(), premises);
  store_.explain_conflict(why);
  std::uint32_t level = 0;
  for (const Atom premise : premises.items())
    level = std::max(level, store_.log()[store_.position_of(store_.canonical(premise))].level);
  return level;
}

}  // namespace facet::lp
