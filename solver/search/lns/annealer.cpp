#include "solver/search/lns/annealer.hpp"

#include <algorithm>
#include <utility>

#include "solver/search/engine/engine.hpp"

namespace facet {
namespace {

SearchOptions for_plain_search(SearchOptions options) {
  options.is_nested = true;
  options.workers = 1;
  options.learning = LearningMode::off;
  options.relaxation = RelaxationMode::off;
  options.free_search = false;
  return options;
}

}  // namespace

bool Annealer::suits(const Model& model) {
  return model.objective && std::holds_alternative<model::Term>(model.objective->total) &&
         !model.has_floats();
}

Annealer::Annealer(Subject subject, const SearchOptions& options, std::uint64_t seed,
                   const std::atomic<bool>& stop)
    : subject_(subject),
      random_(seed),
      problem_(subject.model, for_plain_search(options)),
      tree_(problem_.store, std::move(problem_.strategy), false),
      restrictor_(tree_, subject.shape),
      chooser_(subject.neighbourhoods, {.activity = false, .stages = true}, parameters_, ~seed),
      cooling_(parameters_),
      own_work_(150 * (subject.model.variables.size() + subject.model.constraints.size())) {
  problem_.store.stop_on(stop);
  problem_.store.weigh_runs();
  tree_.explore(true);
  for (const std::vector<VariableIndex>& array : subject.shape.arrays) {
    std::ranges::copy_if(array, std::back_inserter(decisions_), [&](VariableIndex x) {
      return subject.model.variables[x].type <= model::Type::integer;
    });
  }
}

std::uint64_t Annealer::work() const { return own_work_ + propagation_work(tree_); }

void Annealer::follow_best() {
  const model::Assignment& best = subject_.pool.best();
  if (!std::exchange(has_started_, true) || cost_in(subject_.model, best) < cost()) current_ = best;
  idle_coolings_ = 0;
}

void Annealer::step() {
  if (cooling_.is_over()) start_next_cooling();
  const std::uint64_t start = work();
  const Value before = cost();
  const bool has_moved = move(cooling_.draw_slack(random_));
  cooling_.record_step(cost() > before, before);
  const double gain = cost() < before ? 1 : has_moved ? parameters_.real("anneal.move_gain") : 0;
  chooser_.record(work() - start, {gain, gain});
}

void Annealer::start_next_cooling() {
  SolutionPool& pool = subject_.pool;
  const bool is_idle =
      !cooling_.has_gone_uphill() || cost() == cost_in(subject_.model, pool.best());
  idle_coolings_ += is_idle ? 1 : 0;
  cooling_.restart(is_idle);
  pool.add(current_);
  if (random_.coin()) current_ = pool.draw(random_);
}

bool Annealer::move(Value slack) {
  tree_.retreat(0);
  tree_.explore(true);
  const Restriction restriction = chooser_.next(current_);
  own_work_ += 500 + 30 * decisions_.size();
  std::vector<Atom> kept = restrictor_.atoms_for(restriction, current_);
  if (tree_.outcome() != Outcome::fixpoint) return false;
  const Wide too_bad = Wide{slack} + 1;
  tree_.demand_better_than(
      saturate(searched_value(subject_.model, current_) +
               (tree_.strategy().objective->is_maximised ? -too_bad : too_bad)));
  kept.push_back(tree_.improvement());
  tree_.assume_all(kept);
  if (tree_.outcome() != Outcome::fixpoint) return false;
  if (const std::optional<Atom> change = any_change())
    tree_.explore(problem_.store.decide(*change));
  return search_below();
}

std::optional<Atom> Annealer::any_change() {
  std::optional<Atom> change;
  Value open_count = 0;
  for (const VariableIndex x : decisions_) {
    const Variable& variable = problem_.variables[x];
    if (!variable.fixed() && random_.below(++open_count) == 0)
      change = Atom{variable.id, Relation::not_equal, current_.integer(x)};
  }
  // Some steps only look for the best that the neighbourhood has.
  return random_.fraction() < parameters_.real("anneal.forced_share") ? change : std::nullopt;
}

/// Branch and bound under the first level, until it has met too many leaves.
bool Annealer::search_below() {
  bool has_moved = false;
  bool is_exhausted = false;
  for (Value leaves = parameters_.whole("anneal.leaves");
       leaves > 0 && !is_exhausted && tree_.outcome() != Outcome::stopped;) {
    if (tree_.outcome() == Outcome::failed) {
      --leaves;
      is_exhausted = problem_.store.level() == 1;
      if (!is_exhausted) tree_.branch_right();
    } else if (const std::optional<Atom> atom = tree_.choose()) {
      tree_.branch_left(*atom);
    } else {
      has_moved = true;
      current_ = problem_.variables.assignment();
      own_work_ += 3 * subject_.model.variables.size();
      tree_.leave_solution();
    }
  }
  // Most moves should be searched to their end.
  if (!is_exhausted || random_.fraction() < parameters_.real("anneal.widening"))
    chooser_.resize(is_exhausted, 2);
  return has_moved;
}

}  // namespace facet
