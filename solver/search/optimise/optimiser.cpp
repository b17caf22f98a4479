#include "solver/search/optimise/optimiser.hpp"

#include <algorithm>

namespace facet {
namespace {

std::size_t arm_of(Source source) { return static_cast<std::size_t>(source); }

}  // namespace

Optimiser::Optimiser(Tree& tree, Engine& engine, LearningSearch* learning, LocalTurns* local_turns)
    : tree_(tree),
      engine_(engine),
      learning_(learning),
      local_(local_turns),
      objective_(*tree.strategy().objective),
      bandit_(tree.store().parameters()) {
  const Style& style = tree.strategy().style;
  bandit_.add(style.complete_share);
  bandit_.add(style.neighbourhood_share);
  bandit_.add(learning == nullptr || objective_.is_float() ? 0 : style.bound_share);
  bandit_.add(0);
}

void Optimiser::record_solution(const Solution& best) {
  best_ = &best;
  improved_at_ = engine_.work();
}

std::string_view Optimiser::finder() const {
  return arm_ == neighbourhoods ? neighbourhoods_->name()
         : arm_ == local        ? "local search"
         : arm_ == bound        ? core_guided_->name()
                                : "";
}

double Optimiser::best_cost() const { return objective_.cost_at(objective_.value_in(*best_)); }

double Optimiser::least_cost() const { return objective_.cost_at(*tree_.objective_bound()); }

SearchResult Optimiser::run(std::uint64_t limit) {
  if (best_ == nullptr) return engine_.run({limit});
  while (true) {
    if (!is_in_turn_) {
      tree_.return_to_root();
      if (tree_.outcome() != Outcome::fixpoint) return engine_.run({limit});
      start_turn();
    }
    const SearchResult result = play(limit);
    if (!is_in_turn_) end_turn(result == SearchResult::solution);
    if (result != SearchResult::paused || arm_ == local || engine_.work() >= limit) return result;
  }
}

void Optimiser::start_turn() {
  const auto work = static_cast<double>(engine_.work() + 1);
  // The longer that nothing improves, the likelier it is that only the proof is missing.
  const double hope = std::clamp(2 * static_cast<double>(improved_at_) / work,
                                 tree_.store().parameters().real("lns.least_hope"), 1.0);
  const double share = tree_.strategy().style.neighbourhood_share * hope;
  bandit_.set_share(arm_of(neighbourhoods),
                    neighbourhoods_ && neighbourhoods_->empty() ? 0 : share);
  if (local_ != nullptr && local_->may_start())
    bandit_.set_share(arm_of(local), tree_.store().parameters().real("local.share"));

  arm_ = tree_.is_relaxation_on_trial() ? complete : static_cast<Source>(bandit_.next());
  turn_start_ = engine_.work();
  least_cost_before_ = least_cost();
  is_in_turn_ = true;
  local_work_before_ = local_ == nullptr ? 0 : local_->work();
  if (arm_ == complete || arm_ == local) return;
  if (!structure_) structure_ = read_structure(*tree_.strategy().posted, objective_);
  if (arm_ == bound && !core_guided_) core_guided_.emplace(tree_, *learning_, structure_->cost);
  if (arm_ == neighbourhoods && !neighbourhoods_)
    neighbourhoods_.emplace(tree_, engine_, *structure_);
  if (arm_ == neighbourhoods && neighbourhoods_->empty()) arm_ = complete;
}

SearchResult Optimiser::play(std::uint64_t limit) {
  if (arm_ != complete) {
    is_in_turn_ = false;
    if (arm_ == local) return local_->step();
    return result_of(arm_ == bound ? core_guided_->step() : neighbourhoods_->step(*best_));
  }
  // A turn ends at a restart, or when it has kept the others waiting for long. That limit grows
  // without end, so the search is complete.
  const std::uint64_t turn_end =
      turn_start_ + turn_start_ / (tree_.is_relaxation_on_trial() ? 1 : 4) + 1000;
  // The return to the root may itself have used up the limit.
  const std::uint64_t pause = std::clamp(limit, turn_start_ + 1, turn_end);
  const SearchResult result = engine_.run({pause, true});
  is_in_turn_ =
      result == SearchResult::paused && tree_.store().level() > 0 && engine_.work() < turn_end;
  return result;
}

void Optimiser::end_turn(bool has_solution) {
  double reward = 0;
  if (has_solution) {
    const double gain = std::min(best_cost() - objective_.cost_at(objective_.best()), 1e300);
    usual_gain_ = usual_gain_ == 0 ? gain : 0.8 * usual_gain_ + 0.2 * gain;
    reward = std::clamp(gain / usual_gain_, 0.1, 3.0);
  }
  const std::uint64_t work =
      engine_.work() - turn_start_ + (arm_ == local ? local_->work() - local_work_before_ : 0);
  if (arm_ == neighbourhoods) neighbourhoods_->record(work, reward);
  const double raised = least_cost() - least_cost_before_;
  Ledger::Account& account = tree_.statistics().ledger[arm_];
  if (arm_ == neighbourhoods || arm_ == bound) account.work += work;
  if (raised > 0) ++account.bounds;
  if (raised > 0 && !objective_.is_float()) {
    reward += std::min(1.0, 8 * raised / std::max(1.0, best_cost() - least_cost_before_));
  }
  bandit_.record(arm_of(arm_), work, reward);
}

}  // namespace facet
