#include "solver/local/moves.hpp"

#include <algorithm>
#include <unordered_set>

#include "solver/model/int_sets.hpp"
#include "solver/model/kinds/distinct.hpp"
#include "solver/model/kinds/graph.hpp"
#include "solver/model/values.hpp"

namespace facet::local {

Moves::Moves(Setting& setting, const Network& network)
    : setting_(setting), network_(network), memberships_(setting.model.variables.size()) {
  const auto for_each_hard = [&]<class... Kinds>(auto&& use) {
    for (const model::Constraint& constraint : setting.model.constraints) {
      if (constraint.enforcement == model::Enforcement::always) constraint.visit<Kinds...>(use);
    }
  };
  // A variable moves by its first group, so the strictest go first.
  for_each_hard.operator()<model::Circuit, model::Subcircuit>([&](const auto& tour) {
    add_group({tour.successors, tour.first, true});
  });
  for_each_hard.operator()<model::Inverse>([&](const auto& both) {
    add_group({both.xs, both.y_first, false, both.ys, both.x_first});
    add_group({both.ys, both.x_first, false, both.xs, both.y_first});
  });
  for_each_hard.operator()<model::AllDifferent>([&](const auto& all) {
    if (all.exceptions.empty()) add_group({all.xs});
  });
}

void Moves::add_group(const Group& group) {
  for (std::uint32_t i = 0; i < group.xs.size(); ++i) {
    const Term x = group.xs[i];
    if (!is_constant(x) && !network_.is_defined(x.variable))
      memberships_[x.variable].push_back({static_cast<std::uint32_t>(groups_.size()), i});
  }
  groups_.push_back(group);
}

bool Moves::allows(Term x, Value value) const {
  if (is_constant(x)) return x.amount == value;
  const Value shifted = saturate(Wide{value} - x.amount);
  return !network_.is_defined(x.variable) && shifted % x.factor == 0 &&
         model::contains(setting_.model.variables[x.variable].values(), shifted / x.factor);
}

void Moves::put(Term x, Value value) {
  setting_.work += 10;
  if (!allows(x, value)) {
    is_possible_ = false;
  } else if (!is_constant(x)) {
    changes_.push_back({x.variable, (value - x.amount) / x.factor});
  }
}

std::optional<std::size_t> Moves::holder_of(const Group& group, Value value) {
  for (std::size_t i = 0; i < group.xs.size(); ++i, ++setting_.work) {
    if (setting_.values[group.xs[i]] == value) return i;
  }
  return std::nullopt;
}

void Moves::swap(const Group& group, std::size_t i, Value value) {
  const Value former = setting_.values[group.xs[i]];
  const std::optional<std::size_t> holder = holder_of(group, value);
  put(group.xs[i], value);
  if (holder && allows(group.xs[*holder], former)) put(group.xs[*holder], former);
}

/// Makes j the successor of i: by moving a short run from j on, or by turning the way between
/// round.
bool Moves::relink(const Group& group, std::size_t i, Value value) {
  const auto next = [&](std::size_t node) { return setting_.values[group.xs[node]]; };
  const auto name = [&](std::size_t node) { return group.first + static_cast<Value>(node); };
  const auto is_node = [&](Value other) {
    return model::has_index(group.xs, Wide{other} - group.first);
  };
  const std::optional<std::size_t> before = holder_of(group, value);
  if (!is_node(value) || !before) return false;
  const auto j = static_cast<std::size_t>(value - group.first);
  // Where i or j is off the tour, or i is to leave it, a swap does just that.
  if (i == j || next(i) == name(i) || *before == j) return false;
  if (setting_.random.below(3) == 0) {
    reverse(group, i, j);
    return true;
  }
  std::size_t last = j;
  while (setting_.random.coin() && is_node(next(last)) && next(last) != name(i) &&
         next(last) != value)
    last = next(last) - group.first;
  put(group.xs[*before], next(last));
  put(group.xs[last], next(i));
  put(group.xs[i], value);
  return true;
}

void Moves::reverse(const Group& group, std::size_t i, std::size_t j) {
  Value target = setting_.values[group.xs[j]];
  Wide node = Wide{setting_.values[group.xs[i]]} - group.first;
  for (std::size_t step = 0;
       step < group.xs.size() && is_possible_ && model::has_index(group.xs, node); ++step) {
    put(group.xs[node], target);
    target = group.first + static_cast<Value>(node);
    if (node == j) return put(group.xs[i], target);
    node = Wide{setting_.values[group.xs[node]]} - group.first;
  }
  is_possible_ = false;
}

void Moves::mirror_all() {
  const std::size_t count = changes_.size();
  for (std::size_t k = 0; k < count; ++k) {
    const auto [x, value] = changes_[k];
    for (const auto [g, i] : memberships_[x]) {
      const Group& group = groups_[g];
      const Wide j = Wide{group.xs[i].factor} * value + group.xs[i].amount - group.first;
      if (model::has_index(group.mirror, j) && allows(group.mirror[j], group.mirror_first + i))
        put(group.mirror[j], group.mirror_first + i);
    }
  }
}

std::span<const Change> Moves::move_to(Change change) {
  changes_.clear();
  is_possible_ = true;
  const std::vector<Membership>& memberships = memberships_[change.variable];
  if (memberships.empty()) return {&changes_.emplace_back(change), 1};
  const auto [g, i] =
      groups_[memberships[0].group].is_tour ? memberships[0] : setting_.pick(memberships);
  const Group& group = groups_[g];
  const Value value = group.xs[i].factor * change.value + group.xs[i].amount;
  if (!group.is_tour || !relink(group, i, value)) swap(group, i, value);
  mirror_all();
  if (!is_possible_) changes_.clear();
  return changes_;
}

/// A tour grows from its first node, and closes last.
void Moves::fill(const Group& group, std::vector<bool>& is_filled) {
  const auto is_open = [&](Term x) {
    return !is_constant(x) && !network_.is_defined(x.variable) && !is_filled[x.variable];
  };
  std::unordered_set<Value> taken;
  for (const Term x : group.xs) {
    if (!is_open(x)) taken.insert(setting_.values[x]);
  }
  std::vector<bool> is_visited(group.xs.size());
  for (std::size_t start = 0; start < group.xs.size(); ++start) {
    for (Wide i = start; model::has_index(group.xs, i) && !is_visited[i];) {
      is_visited[i] = true;
      const Term x = group.xs[i];
      Value value = setting_.values[x];
      if (is_open(x)) {
        const Range bounds = setting_.model.variables[x.variable].bounds();
        const Value width =
            std::min<Wide>(Wide{bounds.max} - bounds.min + 1, 2 * Wide(group.xs.size()));
        const Value closing = group.first + static_cast<Value>(start);
        if (group.is_tour && allows(x, closing)) value = closing;
        for (Value step = 0; step < width; ++step, setting_.work += 8) {
          const Value other =
              x.factor * (bounds.min + (static_cast<Value>(i) + step) % width) + x.amount;
          if (taken.contains(other) || !allows(x, other) || (group.is_tour && other == closing))
            continue;
          value = other;
          break;
        }
        taken.insert(value);
        is_filled[x.variable] = true;
        put(x, value);
      }
      i = group.is_tour ? Wide{value} - group.first : -1;
    }
  }
}

std::vector<Change> Moves::first_values() {
  std::vector<Change> all;
  std::vector<bool> is_filled(memberships_.size());
  const model::Assignment former = setting_.values;
  for (const Group& group : groups_) {
    changes_.clear();
    fill(group, is_filled);
    mirror_all();
    // Later groups must see these. The network does not, until the caller applies them.
    for (const Change change : changes_) {
      setting_.values.set_integer(change.variable, change.value);
      is_filled[change.variable] = true;
      all.push_back(change);
    }
  }
  setting_.values = former;
  return all;
}

}  // namespace facet::local
