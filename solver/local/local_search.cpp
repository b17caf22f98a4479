#include "solver/local/local_search.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "solver/model/int_sets.hpp"
#include "solver/model/verify.hpp"

namespace facet::local {
namespace {

/// One constraint that is far off must not outweigh many that are near.
double damped(double violation) { return std::sqrt(violation); }

}  // namespace

bool LocalSearch::suits(const Model& model) {
  return std::ranges::none_of(model.variables, [](const model::Variable& x) {
    if (const auto* ends = std::get_if<model::Reals>(&x.domain))
      return ends->empty() || ends->front() > ends->back();
    return x.type != model::Type::set && x.values().empty();
  });
}

LocalSearch::LocalSearch(const Model& model, const Parameters& parameters, std::uint64_t seed)
    : parameters_(parameters),
      setting_(model, seed),
      network_(setting_),
      moves_(setting_, network_),
      weights_(model.constraints.size(), 1),
      patience_(model.constraints.size() + 100) {
  network_.apply(moves_.first_values());
  network_.commit();
}

LocalSearch::Cost LocalSearch::cost_in(const model::Assignment& values) const {
  const std::optional<model::Objective>& objective = setting_.model.objective;
  if (!objective) return 0;
  const auto* whole = std::get_if<Term>(&objective->total);
  const Cost value = whole != nullptr ? static_cast<Cost>(values[*whole])
                                      : values[std::get<model::FloatTerm>(objective->total)];
  return objective->is_maximised ? -value : value;
}

/// A float must gain enough not to creep.
void LocalSearch::demand_less_than(Cost best) {
  const std::optional<model::Objective>& objective = setting_.model.objective;
  const bool is_float = objective && !std::holds_alternative<Term>(objective->total);
  goal_ = best - (is_float ? 1e-6L * std::max(1.0L, std::abs(best)) : 1);
}

void LocalSearch::move_to(const model::Assignment& solution) {
  std::vector<Change> changes;
  for (VariableIndex x = 0; x < setting_.model.variables.size(); ++x) {
    if (setting_.model.variables[x].is_removed || network_.is_defined(x)) continue;
    const bool is_set = setting_.type_of(x) == model::Type::set;
    changes.push_back({x, is_set ? setting_.word_near(x, solution.elements(x)) : solution.word(x)});
  }
  network_.apply(changes);
  network_.commit();
}

void LocalSearch::start_from(const model::Assignment& solution) {
  move_to(solution);
  keep(solution);
}

void LocalSearch::keep(const model::Assignment& solution) {
  best_ = compacted(setting_.model, solution);
  setting_.work += setting_.model.variables.size() / 2 + 1;
  demand_less_than(cost_in(solution));
  vain_minima_ = 0;
}

/// Weights cannot lead it off a plateau, where the objective may have drawn it.
void LocalSearch::return_if_lost() {
  if (!best_ || ++vain_minima_ < patience_) return;
  move_to(*best_);
  setting_.work += setting_.model.variables.size();
  cost_weight_ = 1;
  vain_minima_ = 0;
  patience_ += patience_ / 8;
}

std::optional<model::Assignment> LocalSearch::run(std::uint64_t limit,
                                                  const std::atomic<bool>& stop) {
  bool has_found = false;
  while (work() < limit && !stop) {
    if (!is_solved()) {
      step();
      continue;
    }
    keep(setting_.values);
    has_found = true;
    if (!setting_.model.objective) break;
  }
  if (!has_found || !best_) return std::nullopt;
  model::verify(setting_.model, *best_);
  return best_;
}

Repair LocalSearch::any_repair() {
  const std::span<const Node> violated = network_.violated();
  const auto i = static_cast<std::size_t>(
      setting_.random.below(std::ssize(violated) + (meets_goal() ? 0 : 1)));
  if (i < violated.size()) return network_.repair(violated[i]);
  // A bolder wish draws in more of the objective's terms.
  const Value boldness = Value{1} << setting_.random.below(8);
  const std::optional<model::Objective>& objective = setting_.model.objective;
  if (!objective || !goal_) return {};
  const Cost sign = objective->is_maximised ? -1 : 1;
  if (const auto* whole = std::get_if<Term>(&objective->total)) {
    const auto wanted = static_cast<Wide>(sign * (*goal_ + 1 - static_cast<Cost>(boldness)));
    return network_.trace(towards(*whole, setting_.values[*whole], wanted));
  }
  const Cost stride =
      std::max(1.0L, std::abs(*goal_)) * static_cast<Cost>(boldness * boldness) / 16384;
  return network_.trace({std::get<model::FloatTerm>(objective->total).variable,
                         std::bit_cast<Value>(static_cast<double>(sign * (*goal_ - stride)))});
}

double LocalSearch::cost_of_applying(std::span<const Change> changes) {
  const Network::Mark mark = network_.mark();
  const Cost before = cost();
  network_.apply(changes);
  const double rise = goal_ ? static_cast<double>(std::clamp(cost() - before, -1e100L, 1e100L)) : 0;
  if (rise != 0) cost_unit_ += (std::abs(rise) - cost_unit_) / 1024;
  double total = cost_weight_ * rise / cost_unit_;
  for (const auto [node, former] : network_.changed_since(mark))
    total += weights_[node] * (damped(network_.violation(node)) - damped(former));
  return total;
}

void LocalSearch::probe(Change change, Candidate& best) {
  setting_.work += 30;
  if (change.value == setting_.values.word(change.variable)) return;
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
  const Range bounds = setting_.model.variables[x].bounds();
  const Wide width = setting_.is_whole(x) ? Wide{bounds.max} - bounds.min + 1 : beyond;
  if (repair.value) {
    probe({x, setting_.word_towards(x, *repair.value)}, best);
    if (width <= 2 || setting_.random.below(4) > 0) return;
  }
  const Value count = parameters_.whole("local.values");
  for (Value i = 0; i < std::min<Wide>(width, count); ++i)
    probe({x, width > count ? setting_.any_word(x) : setting_.word_towards(x, bounds.min + i)},
          best);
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
  if (setting_.values.stored_count() > 2 * setting_.model.variables.size() + 1000)
    setting_.values = compacted(setting_.model, setting_.values);
  Candidate best;
  const Value samples = parameters_.whole("local.samples");
  // Once it has a gain, it looks only a little further.
  for (Value i = 0; i < (!best.changes.empty() && best.cost < 0 ? samples / 4 : samples); ++i)
    consider(any_repair(), best);
  if (!best.changes.empty() && best.cost > 0 && follow_up(best)) return;
  if (best.changes.empty() || best.cost >= 0) raise_weights();
  if (!best.changes.empty() && best.cost <= 0) {
    network_.apply(best.changes);
    network_.commit();
  }
  if (best.changes.empty() || best.cost >= 0) return_if_lost();
}

}  // namespace facet::local
