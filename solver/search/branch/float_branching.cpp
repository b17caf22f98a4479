#include "solver/search/branch/float_branching.hpp"

#include <algorithm>
#include <utility>

#include "solver/search/branch/float_points.hpp"
#include "solver/search/branch/variable_choice.hpp"

namespace facet {
namespace {

Atom at_least(FloatVar x, double bound) { return x.ordinal().at_least(ordinal_of(bound)); }
Atom at_most(FloatVar x, double bound) { return x.ordinal().at_most(ordinal_of(bound)); }

Atom lower_half(FloatVar x) { return at_most(x, split_between(x.first(), x.last())); }
Atom upper_half(FloatVar x) { return at_least(x, -split_between(-x.last(), -x.first())); }

struct FloatMeasure {
  static const Variable& variable(FloatVar x) { return x.variable(); }
  static Real size(FloatVar x) { return Real{x.last()} - x.first(); }
  static double min(FloatVar x) { return x.first(); }
  static double max(FloatVar x) { return x.last(); }
  /// The two least values of every float are neighbours.
  static int regret(FloatVar /*x*/) { return 0; }
};

class SplittingBranching final : public Branching {
 public:
  SplittingBranching(std::vector<FloatVar> xs, double precision, VariableChoice variable_choice,
                     ValueChoice value_choice)
      : candidates_(std::move(xs)),
        precision_(precision),
        variable_choice_(variable_choice),
        value_choice_(value_choice) {}

  void prepare(SearchState& state) override { prepare_for(variable_choice_, state); }

  std::optional<Atom> choose(SearchState& state) override {
    unsettled_.clear();
    for (const FloatVar x : candidates_.open(state.store)) {
      if (is_settled(x, precision_)) continue;
      unsettled_.push_back(x);
      if (variable_choice_ == VariableChoice::input_order) break;
    }
    if (unsettled_.empty()) return std::nullopt;
    const auto x = choose_variable<FloatMeasure, FloatVar>(variable_choice_, unsettled_, state);
    return goes_up(x, state.random) ? upper_half(x) : lower_half(x);
  }

 private:
  bool goes_up(FloatVar x, Random& random) const {
    // Nobody wants the far end of an unbounded variable.
    if (x.first() == -largest_float) return true;
    if (x.last() == largest_float) return false;
    switch (value_choice_) {
      case ValueChoice::indomain_max:
      case ValueChoice::indomain_reverse_split:
      case ValueChoice::outdomain_min:
        return true;
      case ValueChoice::indomain_random:
      case ValueChoice::indomain_split_random:
      case ValueChoice::outdomain_random:
        return random.coin();
      default:
        return false;
    }
  }

  Candidates<FloatVar> candidates_;
  std::vector<FloatVar> unsettled_;
  double precision_;
  VariableChoice variable_choice_;
  ValueChoice value_choice_;
};

class DefaultFloatBranching final : public Branching {
 public:
  DefaultFloatBranching(const std::vector<FloatVar>& xs, std::optional<Objective> objective)
      : candidates_(with_widths(xs)), objective_(objective) {}

  std::optional<Atom> choose(SearchState& state) override {
    if (const std::optional<Atom> atom = approach_target()) return atom;
    std::span<const Candidate> open = candidates_.open(state.store);
    if (open.empty()) return std::nullopt;
    prepare_for(VariableChoice::dom_w_deg, state);
    open = open.first(std::min<std::size_t>(
        open.size(), state.store.parameters().count("search.compared_floats")));
    const FloatVar x =
        least_by(open, [&](const Candidate& candidate) { return -urgency(candidate, state); }).x;
    state.store.save(target_);
    target_ = {&x.variable(), first_value(x)};
    return approach_target();
  }

 private:
  struct Candidate {
    FloatVar x;
    Real first_width;

    bool fixed() const { return x.fixed(); }
  };
  /// Only bound atoms are allowed, so it takes two decisions to try a value.
  struct Target {
    Variable* variable = nullptr;
    double value = 0;
  };

  static std::vector<Candidate> with_widths(const std::vector<FloatVar>& xs) {
    std::vector<Candidate> candidates;
    candidates.reserve(xs.size());
    for (const FloatVar x : xs) candidates.push_back({x, FloatMeasure::size(x)});
    return candidates;
  }

  /// Variables must narrow together for propagation to refute a box, but splitting one that has no
  /// part in the failures multiplies the work. So weight counts for more than width.
  static Real urgency(const Candidate& candidate, const SearchState& state) {
    const FloatVar x = candidate.x;
    const Real size = std::max(magnitude(x.first()), magnitude(x.last()));
    const Real scale = std::clamp(candidate.first_width, size / 1024, std::max<Real>(size, 1));
    const Real weight = state.experience.weighted_degree(x.variable());
    return weight * weight * weight * FloatMeasure::size(x) / scale;
  }

  double first_value(FloatVar x) const {
    double min = x.first();
    double max = x.last();
    if (objective_ && objective_->x.variable().id == x.variable().id) {
      const double best = float_at(objective_->best());
      const double margin = precision_at(best) / 1024;
      min = std::max(min, best - margin);
      max = std::min(max, best + margin);
    }
    return simplest_between(min, max);
  }

  /// The side nearer zero goes first, so it is also the first to be searched if the value fails.
  std::optional<Atom> approach_target() const {
    if (target_.variable == nullptr) return std::nullopt;
    const FloatVar x(*target_.variable);
    const double value = target_.value;
    if (x.fixed() || value < x.first() || value > x.last()) return std::nullopt;
    const bool caps = value == x.first() || (value > 0 && value < x.last());
    return caps ? at_most(x, value) : at_least(x, value);
  }

  Candidates<Candidate> candidates_;
  std::optional<Objective> objective_;
  Target target_;  ///< Trailed.
};

class ObjectiveSplitting final : public Branching {
 public:
  ObjectiveSplitting(std::unique_ptr<Branching> stage, Objective objective)
      : stage_(std::move(stage)), objective_(objective) {}

  void prepare(SearchState& state) override { stage_->prepare(state); }

  std::optional<Atom> choose(SearchState& state) override {
    const std::optional<Atom> atom = stage_->choose(state);
    const std::uint32_t level = state.store.level();
    const bool has_split_held = std::exchange(level_after_split_, std::nullopt) == level;
    const FloatVar x(objective_.x.variable());
    has_finished_ = has_finished_ || !atom;
    if (!atom || !state.incumbent || is_settled(x) || !(has_finished_ || has_split_held))
      return atom;
    has_finished_ = false;
    level_after_split_ = level + 1;
    return objective_.is_maximised ? upper_half(x) : lower_half(x);
  }

 private:
  std::unique_ptr<Branching> stage_;
  Objective objective_;
  bool has_finished_ = false;
  std::optional<std::uint32_t> level_after_split_;
};

}  // namespace

std::unique_ptr<Branching> float_branching(std::vector<FloatVar> xs, double precision,
                                           VariableChoice variable_choice,
                                           ValueChoice value_choice) {
  return std::make_unique<SplittingBranching>(std::move(xs), precision, variable_choice,
                                              value_choice);
}

std::unique_ptr<Branching> default_float_branching(const std::vector<FloatVar>& xs,
                                                   std::optional<Objective> objective) {
  return std::make_unique<DefaultFloatBranching>(xs, objective);
}

std::unique_ptr<Branching> with_objective_splits(std::unique_ptr<Branching> stage,
                                                 std::optional<Objective> objective) {
  if (!objective || !objective->is_float()) return stage;
  return std::make_unique<ObjectiveSplitting>(std::move(stage), *objective);
}

}  // namespace facet
