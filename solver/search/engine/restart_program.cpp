#include "solver/search/engine/restart_program.hpp"

#include "solver/post/constraints.hpp"
#include "solver/search/branch/float_precision.hpp"

namespace facet {
namespace {

using Input = model::SearchPlan::Input;

/// A constant, if the variable has a value.
std::optional<model::AnyTerm> constant_for(const model::AnyTerm& subject,
                                           post::Variables& variables, bool is_solution) {
  if (const auto* whole = std::get_if<model::Term>(&subject)) {
    const auto x = variables.as<AffineView>(*whole);
    return x.fixed() ? std::optional(model::Term::constant(x.min())) : std::nullopt;
  }
  const auto x = variables.as<FloatVar>(std::get<model::FloatTerm>(subject));
  if (!is_solution && x.last() - x.first() > precision_at(x.first())) return std::nullopt;
  return model::FloatTerm{model::no_variable, x.first()};
}

/// A constant gets its variable at its first use, which must come before search.
void make_views(const model::SearchPlan& plan, post::Variables& variables) {
  for (const Input& input : plan.inputs) {
    constant_for(input.variable, variables, false);
    constant_for(input.subject, variables, false);
  }
}

}  // namespace

RestartProgram::RestartProgram(post::Variables& variables, std::uint64_t seed)
    : variables_(variables),
      plan_(variables.model().plan),
      random_(~seed),
      recalled_(plan_.inputs.size()),
      stage_(variables.store().parameters()) {
  make_views(plan_, variables);
  for (const model::Term marker : plan_.completions) {
    if (!is_constant(marker)) markers_.push_back(variables[marker.variable].id);
  }
  if (plan_.completions.empty() && !has_input(Input::Source::last_value)) return;
  post::post_constraints(stand_ins_.emplace(variables.model(), stage_));
  make_views(plan_, *stand_ins_);
}

std::vector<Atom> RestartProgram::begin_run() {
  std::vector<Atom> inputs;
  std::vector<Atom> rehearsed;
  for (std::size_t i = 0; i < plan_.inputs.size(); ++i) {
    const std::optional<model::AnyTerm> value = value_of(i);
    if (!value) continue;
    const model::SearchPlan::Setting setting{plan_.inputs[i].variable, *value};
    std::ranges::copy(variables_.atoms_for(setting, 0), std::back_inserter(inputs));
    if (stand_ins_)
      std::ranges::copy(stand_ins_->atoms_for(setting, 0), std::back_inserter(rehearsed));
  }
  if (stand_ins_) rehearse(rehearsed);
  return inputs;
}

void RestartProgram::end_run(Status status) {
  status_ = status;
  if (status == Status::unsatisfiable) return;
  recall(Input::Source::last_value, variables_, status == Status::satisfied);
  if (status != Status::satisfied) return;
  recall(Input::Source::solution, variables_, true);
  check_markers(variables_);
}

std::optional<model::AnyTerm> RestartProgram::value_of(std::size_t input) {
  const Input& wanted = plan_.inputs[input];
  if (wanted.source == Input::Source::status)
    return model::Term::constant(static_cast<Value>(status_));
  if (wanted.source != Input::Source::uniform) return recalled_[input];
  if (const auto* least = std::get_if<model::Term>(&wanted.subject)) {
    const Value count = std::get<model::Term>(wanted.greatest).amount - least->amount + 1;
    return model::Term::constant(least->amount + random_.below(count));
  }
  return model::FloatTerm{
      model::no_variable,
      std::lerp(std::get<model::FloatTerm>(wanted.subject).constant,
                std::get<model::FloatTerm>(wanted.greatest).constant, random_.fraction())};
}

void RestartProgram::rehearse(std::span<const Atom> inputs) {
  stage_.stop_on(variables_.store().stop_flag());
  if (stage_.propagate() != Outcome::fixpoint) return;
  stage_.push_level();
  if (std::ranges::all_of(inputs, [&](Atom atom) { return stage_.decide(atom); })) {
    // What was fixed before a failure counts too.
    stage_.propagate();
    recall(Input::Source::last_value, *stand_ins_, false);
    check_markers(*stand_ins_);
  }
  stage_.backtrack_to(0);
}

void RestartProgram::recall(Input::Source source, post::Variables& from, bool is_solution) {
  for (std::size_t i = 0; i < plan_.inputs.size(); ++i) {
    if (plan_.inputs[i].source != source) continue;
    if (const auto value = constant_for(plan_.inputs[i].subject, from, is_solution))
      recalled_[i] = value;
  }
}

void RestartProgram::check_markers(post::Variables& in) {
  for (const model::Term marker : plan_.completions)
    is_complete_ |= in.as<AffineView>(marker).min() == 1;
}

}  // namespace facet
