// Tries both values of a Boolean. If one fails, it takes the other. A bound that follows from both
// always holds, and a variable that each fixes to a value of its own is a view of the Boolean.

#include "solver/presolve/rules.hpp"
#include "solver/presolve/trial.hpp"

namespace facet::presolve {
namespace {

using model::VariableIndex;

class Prober {
 public:
  explicit Prober(Workspace& work)
      : work_(work),
        trial_(work),
        if_true_(2 * work.model.variables.size()),
        is_view_(work.model.variables.size()) {}

  /// Each find lengthens its allowance.
  void probe_all() {
    limit_ = std::min(work_.effort.limit_at(0.5),
                      work_.effort.spent() + work_.parameters.whole("presolve.probe_steps"));
    for (VariableIndex b = 0; b < is_view_.size() && work_.effort.spent() < limit_; ++b) {
      if (trial_.min(2 * b) != 0 || trial_.max(2 * b) != 1 || is_view_[b] || !is_linked(b))
        continue;
      const std::int64_t version = work_.version();
      if (!probe(b)) return work_.refute();
      limit_ = std::min(
          work_.effort.limit_at(0.9),
          limit_ + (work_.version() - version) * work_.parameters.whole("presolve.probe_reward"));
    }
  }

 private:
  struct Outcome {
    VariableIndex probed = model::no_variable;
    Value min = 0;
  };

  bool is_linked(VariableIndex b) const {
    return work_.model.variables[b].type <= model::Type::integer &&
           work_.matrix().column(2 * b).size() + work_.matrix().column(2 * b + 1).size() > 0;
  }

  bool suppose(Side side, Value value) {
    const std::int64_t steps = work_.parameters.whole("presolve.probe_depth");
    return trial_.raise(side, value) && trial_.propagate(work_.effort.spent() + steps);
  }

  bool establish(Side side, Value value) {
    if (!suppose(side, value)) return false;
    trial_.accept();
    return true;
  }

  /// False if the Model has no solution.
  bool probe(VariableIndex b) {
    const bool may_be_true = suppose(2 * b, 1);
    for (const Trial::Move move : trial_.moves()) if_true_[move.side] = {b, trial_.min(move.side)};
    trial_.undo();
    if (!may_be_true) return establish(2 * b + 1, 0);
    const bool may_be_false = suppose(2 * b + 1, 0);
    if_false_.clear();
    for (const Trial::Move move : trial_.moves())
      if_false_.emplace_back(move.side, trial_.min(move.side));
    trial_.undo();
    if (!may_be_false) return establish(2 * b, 1);
    return std::ranges::all_of(if_false_, [&](std::pair<Side, Value> found) {
      const auto [side, min] = found;
      if (const Outcome other = if_true_[opposite(side)]; other.probed == b)
        note_view(side, {-other.min, min}, b);
      return if_true_[side].probed != b || establish(side, std::min(min, if_true_[side].min));
    });
  }

  /// The side is at most `ends.min` if b is true, and else at least `ends.max`.
  void note_view(Side side, Range ends, VariableIndex b) {
    const VariableIndex x = variable_of(side);
    if (x == b || is_view_[x] || ends != bounds_of(work_, side) || ends.size() != 2 ||
        !is_tame(ends))
      return;
    is_view_[x] = true;
    const Row link{{{is_positive(side) ? 1 : -1, x}, {1, b}}, model::Comparator::equal, ends.max};
    work_.add(as_linear(link, work_.model.pool));
  }

  Workspace& work_;
  Trial trial_;
  std::vector<Outcome> if_true_;  ///< By side.
  std::vector<std::pair<Side, Value>> if_false_;
  std::vector<bool> is_view_;
  std::int64_t limit_ = 0;
};

}  // namespace

void probe(Workspace& work) { Prober(work).probe_all(); }

}  // namespace facet::presolve
