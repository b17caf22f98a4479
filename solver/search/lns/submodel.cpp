#include "solver/search/lns/submodel.hpp"

#include <algorithm>
#include <tuple>

#include "solver/model/kinds/bool.hpp"
#include "solver/model/kinds/element.hpp"
#include "solver/model/kinds/int.hpp"
#include "solver/model/list_memo.hpp"
#include "solver/model/values.hpp"

namespace facet {
namespace {

/// Copies constraints to a submodel, with constants in place of the variables that it lacks.
class Transcriber {
 public:
  /// `indices` gives each variable's index in the part, if it has one.
  Transcriber(const model::Assignment& base, const std::vector<VariableIndex>& indices,
              Submodel& part)
      : base_(base), indices_(indices), part_(part), pool_(part.model.pool) {}

  template <class Field>
  void operator()(Field& field) {
    if constexpr (model::Operand<Field>) {
      ++part_.operand_count;
      if (is_constant(field)) return;
      is_free(field) ? void(field.variable = indices_[field.variable]) : fix(field);
    } else if constexpr (requires { field.front().variable; }) {
      field = std::get<model::ListMemo<Field>>(lists_).of(field, [&] {
        return pool_.map(field, [this](auto item) { return this->copy_of(item); });
      });
    } else if constexpr (model::List<Field>) {
      part_.operand_count += field.size() / 4;
    }
  }

  void add(model::Constraint constraint) {
    (*this)(constraint.literal);
    if (constraint.literal == model::Literal::constant(true)) {
      constraint.enforcement = model::Enforcement::always;
    } else if (is_constant(constraint.literal) &&
               constraint.enforcement == model::Enforcement::implied) {
      return;
    }
    // A condition needs a variable.
    if (const auto* condition = constraint.as<model::Condition>();
        condition != nullptr && !is_free(condition->atom)) {
      constraint.state(model::Clause{pool_.keep({condition->atom})}, pool_);
    }
    if (const auto* clause = constraint.as<model::Clause>();
        clause != nullptr && constraint.enforcement != model::Enforcement::equivalent &&
        std::ranges::any_of(clause->literals,
                            [&](model::Literal b) { return !is_free(b) && base_[b] == 1; })) {
      return;
    }
    if (const auto* sum = constraint.as<model::Linear>()) constraint.state(folded(*sum), pool_);
    constraint.edit_fields(pool_, *this);
    part_.model.constraints.push_back(constraint);
  }

  /// The same sum without its fixed terms, unless they add up to too much.
  model::Linear folded(const model::Linear& sum) {
    Wide bound = sum.bound;
    places_.clear();
    for (std::size_t i = 0; i < sum.terms.size(); ++i) {
      if (is_free(sum.terms[i])) {
        places_.push_back(i);
      } else if (bound -= Wide{sum.coefficients[i]} * base_[sum.terms[i]];
                 magnitude(bound) > largest_value) {
        return sum;
      }
    }
    if (places_.size() == sum.terms.size()) return sum;
    return {pool_.map(places_, [&](std::size_t i) { return sum.coefficients[i]; }),
            pool_.map(places_, [&](std::size_t i) { return sum.terms[i]; }), sum.op,
            static_cast<Value>(bound)};
  }

 private:
  bool is_free(const auto& x) const {
    return !is_constant(x) && indices_[x.variable] != model::no_variable;
  }

  template <class X>
  X copy_of(X x) {
    (*this)(x);
    return x;
  }

  void fix(model::Term& x) const { x = model::Term::constant(base_[x]); }
  void fix(model::Literal& b) const { b = model::Literal::constant(base_[b] == 1); }
  void fix(model::FloatTerm& x) const { x = {model::no_variable, base_[x]}; }
  void fix(model::SetTerm& s) const { s = {model::no_variable, pool_.keep(base_[s])}; }

  const model::Assignment& base_;
  const std::vector<VariableIndex>& indices_;
  Submodel& part_;
  model::Pool& pool_;
  std::vector<std::size_t> places_;
  std::tuple<model::ListMemo<model::Terms>, model::ListMemo<model::Literals>,
             model::ListMemo<model::FloatTerms>, model::ListMemo<model::SetTerms>>
      lists_;
};

void add_hints(Submodel& part, const model::Assignment& base) {
  for (VariableIndex x = 0; x < part.originals.size(); ++x) {
    const model::Variable& variable = part.model.variables[x];
    const VariableIndex original = part.originals[x];
    if (variable.type <= model::Type::integer) {
      part.model.plan.hints.push_back(
          {model::Term::of(x), model::Term::constant(base.integer(original))});
    } else if (variable.type == model::Type::set) {
      part.model.plan.hints.push_back(
          {model::SetTerm{x},
           model::SetTerm{model::no_variable, part.model.pool.keep(base.elements(original))}});
    }
  }
}

}  // namespace

void Submodel::copy_to(model::Assignment& whole, const model::Assignment& solution) const {
  for (VariableIndex x = 0; x < originals.size(); ++x)
    copy_value(model.variables[x].type, whole, originals[x], solution, x);
}

SubmodelCutter::SubmodelCutter(const Model& model)
    : model_(model),
      definitions_(local::find_definitions(model)),
      constraints_of_(model.variables.size()) {
  model::ConstantLists is_constant_list;
  for (std::uint32_t c = 0; c < model.constraints.size(); ++c) {
    const auto add = [&]<class Field>(const Field& field) {
      if constexpr (requires { field.front().variable; }) {
        if (is_constant_list(field)) return;
      }
      model::for_each_variable(field, [&](VariableIndex x) { constraints_of_[x].push_back(c); });
    };
    add(model.constraints[c].literal);
    model.constraints[c].for_each_field(add);
  }
  for (const model::Variable& x : model.variables)
    first_states_.push_back(x.is_removed || is_settled(x) ? State::kept : State::free);
  for (const local::Definition& definition : definitions_) {
    // A float would hold its inputs to the last bit.
    const bool is_float = model.variables[definition.variable].type == model::Type::floating;
    if (State& state = first_states_[definition.variable]; state == State::free && !is_float)
      state = State::defined;
  }
}

void SubmodelCutter::set_free(VariableIndex x) {
  states_[x] = State::free;
  for (const std::uint32_t c : constraints_of_[x]) reach_[c] = std::max(reach_[c], Reach::touched);
}

bool SubmodelCutter::may_change(const local::Definition& definition,
                                const model::Assignment& base) const {
  if (const Reach reach = reach_[definition.constraint]; reach != Reach::touched)
    return reach == Reach::broken;
  const auto* element = model_.constraints[definition.constraint].as<model::Element<model::Term>>();
  if (element == nullptr || definition.place == local::Definition::by_truth) return true;
  const auto is_free = [&](model::Term x) {
    return !is_constant(x) && states_[x.variable] == State::free;
  };
  const Wide place = Wide{base[element->index]} - element->first;
  return is_free(element->index) || !model::has_index(element->xs, place) ||
         is_free(element->xs[place]);
}

Submodel SubmodelCutter::cut(const model::Assignment& base, const Restriction& restriction,
                             std::span<const std::uint32_t> broken) {
  states_ = first_states_;
  reach_.assign(model_.constraints.size(), Reach::none);
  for (const std::uint32_t c : broken) reach_[c] = Reach::broken;
  for (const VariableIndex x : restriction.kept) states_[x] = State::kept;
  for (VariableIndex x = 0; x < states_.size(); ++x) {
    if (states_[x] == State::free) set_free(x);
  }
  for (const local::Definition& definition : definitions_) {
    if (states_[definition.variable] == State::defined && may_change(definition, base))
      set_free(definition.variable);
  }

  Submodel part;
  part.model.origins = model_.origins;
  part.model.has_infinite_bounds = model_.has_infinite_bounds;
  part.model.was_linear = model_.was_linear;
  std::vector<VariableIndex> indices(states_.size(), model::no_variable);
  for (VariableIndex x = 0; x < states_.size(); ++x) {
    if (states_[x] != State::free) continue;
    indices[x] = static_cast<VariableIndex>(part.originals.size());
    part.originals.push_back(x);
    part.model.variables.push_back(model_.variables[x]);
  }
  Transcriber transcribe(base, indices, part);
  for (std::size_t c = 0; c < reach_.size(); ++c) {
    if (reach_[c] != Reach::none) transcribe.add(model_.constraints[c]);
  }
  const model::Values difference = part.model.pool.keep<Value>({1, -1});
  for (const auto [before, after, lag] : restriction.orders) {
    model::Constraint order;
    order.state(model::Linear{difference, part.model.pool.keep({before, after}),
                              model::Comparator::at_most, -lag},
                part.model.pool);
    transcribe.add(order);
  }
  part.model.objective = model_.objective;
  model::for_each_result_field(part.model, transcribe);
  part.model.plan.stages = model_.plan.stages;
  model::for_each_plan_field(part.model.plan, transcribe);
  add_hints(part, base);
  model::assert_invariants(part.model);
  return part;
}

}  // namespace facet
