#include "solver/presolve/workspace.hpp"

#include <cassert>
#include "solver/model/int_sets.hpp"
#include "solver/model/list_memo.hpp"
#include "solver/presolve/matrix.hpp"

namespace facet::presolve {

using model::VariableIndex;

namespace {

auto marker_of(std::vector<bool>& is_marked) {
  return [&](const auto& field) {
    model::for_each_variable(field, [&](VariableIndex x) { is_marked[x] = true; });
  };
}

}  // namespace

Workspace::Workspace(Model& subject, const Parameters& settings, Scope allowed, Effort allowance)
    : model(subject),
      parameters(settings),
      scope(allowed),
      effort(allowance),
      rows(subject, effort),
      is_refuted_(std::ranges::any_of(subject.variables, [](const model::Variable& x) {
        return x.type <= model::Type::integer && x.values().empty();
      })) {}

Workspace::~Workspace() = default;

void Workspace::apply(void (*rule)(Workspace&), Tally& tally) {
  const Tally before = tally;
  const std::int64_t spent_before = effort.spent();
  tally_ = &tally;
  is_dropped_.assign(model.constraints.size(), false);
  rule(*this);
  tally.steps += effort.spent() - spent_before;
  if (tally.changes() == before.changes()) return;
  matrix_.reset();
  if (tally.removed_constraints != before.removed_constraints)
    model.remove_constraints(is_dropped_);
  // Posting is quick once it has failed.
  model.constraints.insert(is_refuted_ ? model.constraints.begin() : model.constraints.end(),
                           added_.begin(), added_.end());
  added_.clear();
  effort.earn(parameters.whole("presolve.reward") *
              (tally.removed_constraints - before.removed_constraints));
  model::assert_invariants(model);
}

std::optional<bool> Workspace::truth_of(model::Literal atom) const {
  if (is_constant(atom)) return atom.holds_at(0);
  const auto [min, max] = bounds(atom.variable);
  const bool is_decided =
      min == max || (atom.relation < Relation::equal
                         ? atom.holds_at(min) == atom.holds_at(max)
                         : !model::contains(model.variables[atom.variable].values(), atom.value));
  return is_decided ? std::optional(atom.holds_at(min)) : std::nullopt;
}

const Matrix& Workspace::matrix() {
  if (!matrix_) matrix_ = std::make_unique<Matrix>(*this);
  return *matrix_;
}

std::vector<std::uint32_t> Workspace::count_uses() {
  std::vector<std::uint32_t> uses(model.variables.size());
  model::VariableScan long_lists;
  const auto count = [&]<class Field>(const Field& field) {
    if constexpr (model::List<Field>) {
      if (field.size() > many_uses)
        return long_lists.read(field, [&](VariableIndex x) { uses[x] = many_uses; });
      effort.spend(field.size() / 4);
    }
    model::for_each_variable(field,
                             [&](VariableIndex x) { uses[x] = std::min(uses[x] + 1, many_uses); });
  };
  for (const model::Constraint& constraint : model.constraints) {
    count(constraint.literal);
    constraint.for_each_field(count);
  }
  effort.spend(2 * model.constraints.size());
  return uses;
}

std::vector<bool> Workspace::needed_variables() const {
  std::vector<bool> is_needed(model.variables.size());
  for (VariableIndex x = 0; x < is_needed.size(); ++x)
    is_needed[x] = scope.keeps_solutions && model.variables[x].is_shown;
  for_each_plan_field(model.plan, marker_of(is_needed));
  for_each_result_field(model, marker_of(is_needed));
  return is_needed;
}

std::vector<bool> Workspace::pinned_variables() const {
  std::vector<bool> is_pinned(model.variables.size());
  if (scope.follows_plan) for_each_plan_field(model.plan, marker_of(is_pinned));
  for (const auto& hint : model.plan.hints) std::visit(marker_of(is_pinned), hint.variable);
  return is_pinned;
}

void Workspace::refute() {
  if (!std::exchange(is_refuted_, true)) add(model::Clause{});
}

void Workspace::narrow(VariableIndex x, model::IntSet allowed) {
  model::Variable& variable = model.variables[x];
  effort.spend(variable.values().size());
  if (model::is_subset(variable.values(), allowed)) return;
  const std::vector<Range> left = model::intersection_of(variable.values(), allowed);
  if (left.empty()) return refute();
  effort.spend(5 + left.size());
  variable.domain = model.pool.keep(left);
  note(&Tally::narrowed_domains);
}

void Workspace::impose(model::Literal atom) {
  if (const std::optional<bool> holds = truth_of(atom)) return *holds ? void() : refute();
  const auto [x, relation, value] = atom;
  if (relation == Relation::not_equal)
    return narrow(x, std::array{Range{-beyond, value - 1}, Range{value + 1, beyond}});
  narrow(x, Range{relation == Relation::at_most ? -beyond : value,
                  relation == Relation::at_least ? beyond : value});
}

model::Literal Workspace::as_literal(VariableIndex x, bool value) {
  assert(bounds(x).min >= 0 && bounds(x).max <= 1);
  model.variables[x].type = model::Type::boolean;
  return value ? model::Literal::of(x) : !model::Literal::of(x);
}

void Workspace::remove(VariableIndex x, Postsolve::Definition definition) {
  postsolve.push(x, definition);
  model.variables[x].is_removed = true;
  model.variables[x].is_shown = false;
  note(&Tally::removed_variables);
}

void Workspace::drop(std::size_t i) {
  if (is_dropped_[i]) return;
  is_dropped_[i] = true;
  note(&Tally::removed_constraints);
}

void Workspace::settle(std::size_t i, bool holds) {
  const model::Constraint& constraint = model.constraints[i];
  if (!holds) impose(!constraint.literal);
  if (holds && is_reified(constraint)) impose(constraint.literal);
  drop(i);
}

}  // namespace facet::presolve
