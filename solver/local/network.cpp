#include "solver/local/network.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "solver/model/int_sets.hpp"
#include "solver/model/kinds/int.hpp"

namespace facet::local {

using model::Enforcement;

Network::Network(Setting& setting)
    : setting_(setting),
      definitions_(find_definitions(setting.model)),
      rank_of_(setting.model.variables.size(), no_rank),
      nodes_(setting.model.constraints.size()),
      is_stale_(definitions_.size()) {
  index_occurrences();
  index_definitions();
  for (Node node = 0; node < nodes_.size(); ++node) {
    const model::Constraint& constraint = setting.model.constraints[node];
    nodes_[node].measure = measure_of(constraint, setting);
    nodes_[node].is_enforced_always = constraint.enforcement == Enforcement::always;
    touch(node, model::no_variable);
  }
  settle();
  commit();
  setting.work += 60 * nodes_.size() + 15 * occurrences_.size();
}

void Network::index_occurrences() {
  const auto for_each_occurrence = [&](auto&& visit) {
    for (Node node = 0; node < nodes_.size(); ++node) {
      const auto add = [&]<class X>(Place place, const X& x) {
        if (is_constant(x)) return;
        if constexpr (std::is_same_v<X, Term>) {
          visit(x.variable, Occurrence{node, std::uint32_t(place), x.factor, {}, x.amount});
        } else {
          visit(x.variable, Occurrence{node, std::uint32_t(place), 0, x.relation, x.value});
        }
      };
      add(no_place, setting_.model.constraints[node].literal);
      for_each_operand(setting_.model.constraints[node], constant_lists_, add);
      for_each_other_variable(setting_.model.constraints[node], constant_lists_,
                              [&](VariableIndex x) { add(no_place, Term::of(x)); });
    }
  };
  starts_.resize(rank_of_.size() + 1);
  for_each_occurrence([&](VariableIndex x, const Occurrence& /*occurrence*/) { ++starts_[x]; });
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  occurrences_.resize(starts_.back());
  for_each_occurrence([&](VariableIndex x, const Occurrence& occurrence) {
    occurrences_[--starts_[x]] = occurrence;
  });
}

void Network::index_definitions() {
  ranks_.resize(definitions_.size());
  std::iota(ranks_.begin(), ranks_.end(), 0);
  std::ranges::stable_sort(ranks_, {},
                           [&](std::uint32_t rank) { return definitions_[rank].constraint; });
  for (std::uint32_t i = 0; i < ranks_.size(); ++i) {
    const Definition& definition = definitions_[ranks_[i]];
    rank_of_[definition.variable] = ranks_[i];
    State& state = nodes_[definition.constraint];
    if (state.rank_end == 0) state.first_rank = i;
    state.rank_end = i + 1;
  }
}

void Network::write(VariableIndex x, Value value, auto&& visit) {
  const Value former = setting_.values.word(x);
  setting_.values.set_word(x, value);
  setting_.work += 3 + 3 * occurrences_of(x).size();
  for (const Occurrence& occurrence : occurrences_of(x)) {
    const Value before = occurrence.at(former);
    const Value after = occurrence.at(value);
    if (before == after) continue;
    if (occurrence.place != no_place)
      nodes_[occurrence.node].measure->update(occurrence.place, before, after);
    visit(occurrence.node);
  }
}

void Network::set(VariableIndex x, Value value) {
  if (value == setting_.values.word(x)) return;
  former_values_.push_back({x, setting_.values.word(x)});
  write(x, value, [&](Node node) { touch(node, x); });
}

void Network::touch(Node node, VariableIndex cause) {
  State& state = nodes_[node];
  if (!std::exchange(state.is_touched, true)) touched_.push_back(node);
  if (state.rank_end == 0) return;
  if (cause != model::no_variable && is_defined(cause) &&
      definitions_[rank_of_[cause]].constraint == node)
    return;
  for (std::uint32_t i = state.first_rank; i < state.rank_end; ++i) {
    if (std::exchange(is_stale_[ranks_[i]], 1) == 0) stale_ranks_.push(ranks_[i]);
  }
}

void Network::settle() {
  while (!stale_ranks_.empty()) {
    const std::uint32_t rank = stale_ranks_.top();
    stale_ranks_.pop();
    is_stale_[rank] = 0;
    set(definitions_[rank].variable, computed(definitions_[rank]));
    setting_.work += 20;
  }
  for (const Node node : touched_) {
    State& state = nodes_[node];
    state.is_touched = false;
    const double violation = measured(node);
    if (violation != state.violation)
      former_violations_.push_back({node, std::exchange(state.violation, violation)});
  }
  setting_.work += 6 * touched_.size();
  touched_.clear();
}

Value Network::computed(const Definition& definition) {
  Measure& measure = *nodes_[definition.constraint].measure;
  const Term x = definition.term;
  const std::optional<Value> wanted = definition.place == Definition::by_truth
                                          ? std::optional<Value>(measure.violation() == 0 ? 1 : 0)
                                          : measure.result_at(definition.place);
  if (!wanted) return setting_.values.word(x.variable);
  if (!setting_.is_whole(x.variable)) return *wanted;
  const Value shifted = saturate(Wide{*wanted} - x.amount);
  return nearest_in(setting_.model.variables[x.variable].values(),
                    x.factor == 1 ? shifted : shifted / x.factor);
}

double Network::measured(Node node) {
  Measure& measure = *nodes_[node].measure;
  if (nodes_[node].is_enforced_always) return measure.violation();
  const model::Constraint& constraint = setting_.model.constraints[node];
  if (setting_.values[constraint.literal] == 1) return measure.violation();
  return constraint.enforcement == Enforcement::equivalent && measure.violation() == 0 ? 1 : 0;
}

void Network::apply(std::span<const Change> changes) {
  for (const auto [x, value] : changes) set(x, value);
  settle();
}

void Network::undo(Mark mark) {
  for (; former_values_.size() > mark.changes; former_values_.pop_back())
    write(former_values_.back().variable, former_values_.back().value, [](Node /*node*/) {});
  for (; former_violations_.size() > mark.violations; former_violations_.pop_back())
    nodes_[former_violations_.back().node].violation = former_violations_.back().violation;
}

void Network::commit() {
  for (const FormerViolation& changed : former_violations_) {
    State& state = nodes_[changed.node];
    if ((state.violation > 0) == (state.listed_at != no_place)) continue;
    if (state.violation > 0) {
      state.listed_at = violated_.size();
      violated_.push_back(changed.node);
    } else {
      nodes_[violated_.back()].listed_at = state.listed_at;
      violated_[state.listed_at] = violated_.back();
      violated_.pop_back();
      state.listed_at = no_place;
    }
  }
  former_values_.clear();
  former_violations_.clear();
}

/// With none from the measure, any operand will do.
Repair Network::advice(Node node, VariableIndex barred) {
  constexpr int tries = 4;
  const model::Constraint& constraint = setting_.model.constraints[node];
  Measure& measure = *nodes_[node].measure;
  const bool is_to_hold = setting_.values[constraint.literal] == 1;
  const auto is_open = [&](VariableIndex x) {
    return x != model::no_variable && x != barred &&
           !(is_defined(x) && definitions_[rank_of_[x]].constraint == node);
  };
  setting_.work += 20;
  if (is_open(constraint.literal.variable) && setting_.random.below(3) == 0)
    return making_true(is_to_hold ? !constraint.literal : constraint.literal);
  for (int i = 0; i < tries; ++i) {
    const Repair repair = is_to_hold ? measure.repair() : measure.spoil();
    if (is_open(repair.variable)) return repair;
  }
  Repair any;
  Value seen = 0;
  const auto offer = [&](VariableIndex x) {
    setting_.work += 2;
    if (is_open(x) && setting_.random.below(++seen) == 0) any = {x};
  };
  for_each_operand(constraint, constant_lists_,
                   [&](Place /*place*/, const auto& x) { offer(x.variable); });
  for_each_other_variable(constraint, constant_lists_, offer);
  return any;
}

Repair Network::repair(Node node) { return trace(advice(node, model::no_variable)); }

Value Network::next_to(VariableIndex x) {
  if (!setting_.is_whole(x)) return setting_.any_word(x);
  const Value now = setting_.values.integer(x);
  const Range bounds = setting_.model.variables[x].bounds();
  const bool rises = now == bounds.min || (now != bounds.max && setting_.random.coin());
  return setting_.word_towards(x, now + (rises ? 1 : -1));
}

Repair Network::trace(Repair repair) {
  while (repair.variable != model::no_variable && is_defined(repair.variable)) {
    const VariableIndex x = repair.variable;
    const auto node = static_cast<Node>(definitions_[rank_of_[x]].constraint);
    const Value now = setting_.values.word(x);
    // The definition is asked what it would do if its variable had the wanted value.
    const auto pretend = [&](Value before, Value after) {
      setting_.values.set_word(x, after);
      const Definition& definition = definitions_[rank_of_[x]];
      if (!setting_.is_whole(x)) return;
      const auto term_at = [&](Value value) {
        return definition.term.factor * value + definition.term.amount;
      };
      if (definition.place != Definition::by_truth && before != after)
        nodes_[node].measure->update(definition.place, term_at(before), term_at(after));
    };
    const Value wanted = repair.value ? setting_.word_towards(x, *repair.value) : next_to(x);
    pretend(now, wanted);
    repair = advice(node, x);
    pretend(wanted, now);
  }
  return repair;
}

}  // namespace facet::local
