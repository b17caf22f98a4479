#include "solver/presolve/trial.hpp"

#include "solver/model/int_sets.hpp"

namespace facet::presolve {

using model::VariableIndex;

Trial::Trial(Workspace& work)
    : work_(work),
      matrix_(work.matrix()),
      mins_(2 * work.model.variables.size()),
      disequalities_(work.model.variables.size(), [this](auto&& add) {
        for (std::uint32_t i = 0; i < matrix_.disequalities.size(); ++i) {
          const Matrix::Disequality& each = matrix_.disequalities[i];
          for (const VariableIndex x : {each.literal.variable, each.x, each.y}) {
            if (x != model::no_variable) add(x, i);
          }
        }
      }) {
  for (Side side = 0; side < mins_.size(); ++side) mins_[side] = bounds_of(work, side).min;
  states_.reserve(matrix_.inequalities.size());
  for (const Matrix::Inequality& inequality : matrix_.inequalities) {
    State& state = states_.emplace_back(State{inequality.slack, 0});
    if (inequality.is_lock) continue;
    for (const auto [weight, side] : matrix_.entries(inequality))
      state.widest = std::max(state.widest, weight * (max(side) - min(side)));
  }
  work.effort.spend(mins_.size() / 2 + states_.size() * 2);
}

void Trial::wake_all() { is_all_awake_ = true; }

bool Trial::raise(Side side, Value value) {
  if (value <= min(side)) return true;
  if (value > max(side)) return false;
  const model::IntSet values = work_.model.variables[variable_of(side)].values();
  if (values.size() > 1) {
    const Range* const next = model::from_value(values, is_positive(side) ? value : -value).data();
    value = is_positive(side)     ? std::max(value, next->min)
            : next->min <= -value ? value
                                  : -next[-1].max;
  }
  moves_.push_back({side, min(side)});
  shift_slacks(side, value - std::exchange(mins_[side], value));
  return true;
}

void Trial::shift_slacks(Side side, Value rise) {
  work_.effort.spend(2 + matrix_.column(side).size() / 2);
  for (const auto [weight, i] : matrix_.column(side)) {
    if (states_[i].widest != 0) states_[i].slack -= weight * rise;
  }
}

bool Trial::propagate(std::int64_t limit) {
  if (std::exchange(is_all_awake_, false)) {
    for (std::uint32_t i = 0; i < states_.size(); ++i) {
      if (!enforce(i)) return false;
    }
  }
  for (; next_move_ < moves_.size() && work_.effort.spent() < limit; ++next_move_) {
    const Side side = moves_[next_move_].side;
    for (const Matrix::Cell cell : matrix_.column(side)) {
      if (!enforce(cell.inequality)) return false;
    }
    const std::span<const std::uint32_t> watchers = disequalities_[variable_of(side)];
    work_.effort.spend(watchers.size());
    for (const std::uint32_t i : watchers) {
      if (!enforce(matrix_.disequalities[i])) return false;
    }
  }
  return true;
}

bool Trial::enforce(std::uint32_t inequality) {
  const State& state = states_[inequality];
  if (state.slack >= state.widest) return true;
  const std::span<const Matrix::Entry> entries = matrix_.entries(matrix_.inequalities[inequality]);
  work_.effort.spend(1 + entries.size() / 2);
  // The slack may fall on the way, if both sides of a variable are here.
  for (const auto [weight, side] : entries) {
    if (state.slack < 0) break;
    if (weight * (max(side) - min(side)) > state.slack &&
        !raise(opposite(side), -(min(side) + state.slack / weight))) {
      return false;
    }
  }
  return state.slack >= 0;
}

bool Trial::enforce(const Matrix::Disequality& disequality) {
  const auto [b, x, y, bound] = disequality;
  const auto range_of = [this](VariableIndex z) {
    return z == model::no_variable ? Range{0, 0} : Range{min(2 * z), max(2 * z)};
  };
  const Range truth = range_of(b.variable);
  if (!b.holds_at(truth.min) && !b.holds_at(truth.max)) return true;
  const Range left = range_of(x);
  const Range right = range_of(y);
  if (b.holds_at(truth.min) == b.holds_at(truth.max)) {
    if (right.size() == 1) return exclude(x, right.min + bound);
    return left.size() > 1 || exclude(y, left.min - bound);
  }
  const bool is_broken = left.size() == 1 && right.size() == 1 && left.min - right.min == bound;
  return !is_broken || raise(side_of(!b), max(side_of(!b)));
}

bool Trial::exclude(VariableIndex x, Value value) {
  if (min(2 * x) == value) return raise(2 * x, value + 1);
  return max(2 * x) != value || raise(2 * x + 1, 1 - value);
}

void Trial::undo() {
  for (; !moves_.empty(); moves_.pop_back()) {
    const auto [side, old_min] = moves_.back();
    shift_slacks(side, old_min - std::exchange(mins_[side], old_min));
  }
  next_move_ = 0;
}

void Trial::accept() {
  for (const Move move : moves_) work_.impose(at_least(move.side, min(move.side)));
  moves_.clear();
  next_move_ = 0;
}

}  // namespace facet::presolve
