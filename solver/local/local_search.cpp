#include "solver/local/local_search.hpp"

#include <algorithm>
#include <cmath>

#include "solver/model/int_sets.hpp"
#include "solver/model/verify.hpp"

namespace facet::local {
namespace {

/// Each variable at its value nearest to zero.
model::Assignment plain_values(const Model& model) {
  model::Assignment values(model.variables.size());
  for (VariableIndex x = 0; x < model.variables.size(); ++x) {
    if (!model.variables[x].is_removed)
      values.set_integer(x, nearest_in(model.variables[x].values(), 0));
  }
  return values;
}

/// One constraint that is far off must not outweigh many that are near.
double damped(double violation) { return std::sqrt(violation); }

}  // namespace

bool LocalSearch::suits(const Model& model) {
  const bool has_float_goal =
      model.objective && !std::holds_alternative<Term>(model.objective->total);
  return !has_float_goal && std::ranges::all_of(model.variables, [](const model::Variable& x) {
    return x.is_removed || x.type == model::Type::boolean || x.type == model::Type::integer;
  });
}

LocalSearch::LocalSearch(const Model& model, const Parameters& parameters, std::uint64_t seed)
    : parameters_(parameters),
      setting_{model, plain_values(model), Random(seed)},
      network_(setting_),
      moves_(setting_, network_),
      weights_(model.constraints.size(), 1) {
  network_.apply(moves_.first_values());
  network_.commit();
  if (!model.objective) return;
  cost_ = std::get<Term>(model.objective->total);
  if (model.objective->is_maximised) cost_ = {cost_.variable, -cost_.factor, -cost_.amount};
}

double LocalSearch::shortfall() const {
  if (!best_cost_ || setting_.values[cost_] < *best_cost_) return 0;
  return static_cast<double>(setting_.values[cost_] - *best_cost_) + 1;
}

void LocalSearch::demand_better() { best_cost_ = setting_.values[cost_]; }

void LocalSearch::start_from(const model::Assignment& solution) {
  std::vector<Change> changes;
  for (VariableIndex x = 0; x < setting_.model.variables.size(); ++x) {
    if (!setting_.model.variables[x].is_removed && !network_.is_defined(x))
      changes.push_back({x, solution.integer(x)});
  }
  network_.apply(changes);
  network_.commit();
  best_cost_ = solution[cost_];
}

std::optional<model::Assignment> LocalSearch::run(std::uint64_t limit,
                                                  const std::atomic<bool>& stop) {
  std::optional<model::Assignment> best;
  while (work() < limit && !stop) {
    if (!is_solved()) {
      step();
      if (network_.violated().size() < fewest_violated_) {
        fewest_violated_ = network_.violated().size();
        advanced_at_ = work();
      }
      continue;
    }
    best = setting_.values;
    setting_.work += setting_.model.variables.size() / 2 + 1;
    demand_better();
    if (is_constant(cost_)) break;
  }
  if (best) model::verify(setting_.model, *best);
  return best;
}

Repair LocalSearch::any_repair() {
  const std::span<const Node> violated = network_.violated();
  const auto i = static_cast<std::size_t>(
      setting_.random.below(std::ssize(violated) + (shortfall() > 0 ? 1 : 0)));
  if (i < violated.size()) return network_.repair(violated[i]);
  // A bolder wish draws in more of the objective's terms.
  const Wide stride = Wide{1} << setting_.random.below(8);
  return network_.trace(towards(cost_, setting_.values[cost_], best_cost_.value_or(0) - stride));
}

double LocalSearch::cost_of_applying(std::span<const Change> changes) {
  const Network::Mark mark = network_.mark();
  const auto objective = [&] {
    return best_cost_ ? static_cast<double>(setting_.values[cost_]) : 0;
  };
  const double before = objective();
  network_.apply(changes);
  const double rise = objective() - before;
  if (rise != 0) cost_unit_ += (std::abs(rise) - cost_unit_) / 1024;
  double cost = cost_weight_ * rise / cost_unit_;
  for (const auto [node, former] : network_.changed_since(mark))
    cost += weights_[node] * (damped(network_.violation(node)) - damped(former));
  return cost;
}

void LocalSearch::probe(Change change, Candidate& best) {
  setting_.work += 30;
  if (change.value == setting_.values.integer(change.variable)) return;
  const std::span<const Change> changes = moves_.move_to(change);
  if (changes.empty()) return;
  const Network::Mark mark = network_.mark();
  const double cost = cost_of_applying(changes);
  network_.undo(mark);
  if (!best.changes.empty() && cost >= best.cost) return;
  best.changes.assign(changes.begin(), changes.end());
  best.cost = cost;
}

/// The jump of one variable: the advised value, and all or a few of the others.
void LocalSearch::consider(Repair repair, Candidate& best) {
  const VariableIndex x = repair.variable;
  setting_.work += 30;
  if (x == model::no_variable || std::ranges::count(frozen_, x) > 0) return;
  const model::IntSet domain = setting_.model.variables[x].values();
  const Wide width = Wide{domain.back().max} - domain.front().min + 1;
  if (repair.value) {
    probe({x, nearest_in(domain, *repair.value)}, best);
    if (width <= 2 || setting_.random.below(4) > 0) return;
  }
  const Value count = parameters_.whole("local.values");
  for (Value i = 0; i < std::min<Wide>(width, count); ++i) {
    Wide value = domain.front().min + i;
    if (width > count) {
      // Half of the draws are near the present value, at any scale.
      const Value reach =
          saturate(i % 2 == 0 ? width : std::min(width, Wide{2} << setting_.random.below(8)));
      const Wide least = i % 2 == 0 ? domain.front().min : setting_.values.integer(x) - reach / 2;
      value = least + setting_.random.below(reach + 1);
    }
    probe({x, nearest_in(domain, saturate(value))}, best);
  }
}

/// Makes a move that costs, and then repairs what it broke. It keeps all that only if it gains.
bool LocalSearch::follow_up(const Candidate& first) {
  Candidate next = first;
  double cost = 0;
  for (Value depth = 0; !next.changes.empty(); ++depth) {
    const Network::Mark mark = network_.mark();
    cost += cost_of_applying(next.changes);
    if (cost < 0 || depth == parameters_.whole("local.depth")) break;
    for (const Change change : next.changes) frozen_.push_back(change.variable);
    std::vector<Node> broken;
    for (const auto [node, former] : network_.changed_since(mark)) {
      if (network_.violation(node) > former) broken.push_back(node);
    }
    next.changes.clear();
    for (Value i = 0; i < parameters_.whole("local.follow_ups") && !broken.empty(); ++i)
      consider(network_.repair(setting_.pick(broken)), next);
  }
  frozen_.clear();
  cost < 0 ? network_.commit() : network_.undo({});
  return cost < 0;
}

void LocalSearch::raise_weights() {
  for (const Node node : network_.violated()) ++weights_[node];
  if (network_.violated().empty()) ++cost_weight_;
  setting_.work += network_.violated().size();
}

void LocalSearch::step() {
  Candidate best;
  const Value samples = parameters_.whole("local.samples");
  // Once it has a gain, it looks only a little further.
  for (Value i = 0; i < (!best.changes.empty() && best.cost < 0 ? samples / 4 : samples); ++i)
    consider(any_repair(), best);
  if (!best.changes.empty() && best.cost > 0 && follow_up(best)) return;
  if (best.changes.empty() || best.cost >= 0) raise_weights();
  if (best.changes.empty() || best.cost > 0) return;
  network_.apply(best.changes);
  network_.commit();
}

}  // namespace facet::local
