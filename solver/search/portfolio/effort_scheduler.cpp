#include "solver/search/portfolio/effort_scheduler.hpp"

#include <algorithm>
#include <cmath>

#include "solver/search/engine/tree.hpp"
#include "solver/view/float_ordinal.hpp"

namespace facet {
namespace {

double real_cost_in(const Model& model, const model::Assignment& solution) {
  const Value cost = cost_in(model, solution);
  const bool is_float = std::holds_alternative<model::FloatTerm>(model.objective->total);
  return is_float ? float_at(cost) : static_cast<double>(cost);
}

}  // namespace

EffortScheduler::EffortScheduler(Blackboard& board, Tactics tactics, const Tree* tree)
    : board_(board), tactics_(std::move(tactics)), tree_(tree), bandit_(board.parameters) {
  for (std::size_t i = 0; i < tactics_.size(); ++i) bandit_.add(0);
}

const Tactic& EffortScheduler::choose() {
  if (tactic().is_mid_turn()) return tactic();
  for (std::size_t i = 0; i < tactics_.size(); ++i) {
    const bool waits = board_.work < board_.opening && tactics_[i]->uses_tree();
    bandit_.set_share(i, waits ? 0 : tactics_[i]->share());
  }
  current_ = bandit_.next();
  turn_work_ = 0;
  return tactic();
}

SearchResult EffortScheduler::play(std::uint64_t allowance) {
  Tactic& player = *tactics_[current_];
  const std::optional<double> least_cost_at_start = least_cost();
  if (!player.is_mid_turn()) least_cost_before_ = least_cost_at_start;
  const std::uint64_t start = player.work();
  const SearchResult result = player.play(allowance);
  const std::uint64_t work = player.work() - start + 1;
  Ledger::Account& account = ledger_[player.source()];
  account.work += work;
  board_.work += work;
  turn_work_ += work;
  if (least_cost() > least_cost_at_start)
    bounder_ = player.finder().empty() ? "complete search" : player.finder();
  if (player.is_mid_turn()) return result;
  Reward reward;
  if (result == SearchResult::solution) {
    model::Assignment solution = player.take_solution();
    reward = reward_for(solution);
    offer(std::move(solution));
    ++account.solutions;
  }
  player.record(turn_work_, reward);
  if (least_cost_before_ && least_cost() > least_cost_before_) {
    ++account.bounds;
    const auto [gain, success] = reward_for_bound();
    reward = {reward.gain + gain, reward.success + success};
  }
  bandit_.record(current_, turn_work_, reward);
  return result;
}

void EffortScheduler::offer(model::Assignment solution) {
  if (board_.pool.is_beaten_by(solution)) board_.improved_at = board_.work;
  board_.pool.add(std::move(solution));
}

/// A gain counts as the part of the gap that it closes, or of the objective's size if that is less.
Reward EffortScheduler::reward_for(const model::Assignment& solution) const {
  const double most = board_.parameters.real("tactic.greatest_gain");
  if (board_.pool.empty()) return {most, 1};
  const double before = real_cost_in(board_.model, board_.pool.best());
  const double after = real_cost_in(board_.model, solution);
  const double whole = std::min(before - least_cost_before_.value_or(-HUGE_VAL),
                                std::max(std::abs(before), std::abs(after)));
  return {before - after < most * whole ? (before - after) / whole : most, 1};
}

/// A better bound is worth less than a better solution, as most never reach the optimum.
Reward EffortScheduler::reward_for_bound() const {
  if (board_.pool.empty() || !least_cost_before_ || tree_->strategy().objective->is_float())
    return {};
  const double raised = least_cost().value_or(0) - *least_cost_before_;
  const double gap = real_cost_in(board_.model, board_.pool.best()) - *least_cost_before_;
  const double part = std::min(1.0, raised / std::max(1.0, gap));
  return {std::min(board_.parameters.real("tactic.greatest_gain"),
                   board_.parameters.real("tactic.bound_worth") * part),
          board_.parameters.real("tactic.bound_success") * part};
}

/// On the scale of the Model's objective.
std::optional<double> EffortScheduler::least_cost() const {
  if (tree_ == nullptr || !tree_->objective_bound()) return std::nullopt;
  const auto* whole = std::get_if<model::Term>(&board_.model.objective->total);
  const double cost = tree_->strategy().objective->cost_at(*tree_->objective_bound());
  if (whole == nullptr || is_constant(*whole)) return cost;
  const auto amount = static_cast<double>(whole->amount);
  return std::abs(whole->factor) * cost + (board_.model.objective->is_maximised ? -amount : amount);
}

}  // namespace facet
