#include "solver/flatzinc/presolve/uses.hpp"

#include "solver/flatzinc/consistency.hpp"

namespace facet::flatzinc {
namespace {

using parser::Expression;
using parser::Kind;
using parser::Model;

constexpr Use as_term = Use::negative | Use::variable;
constexpr Use as_domain = as_term | Use::ranges;
constexpr std::size_t longest_rescanned_array = 16;

/// The use of a constraint's argument that is not its controlling Boolean.
Use use_of(std::size_t argument, Form form, Consistency consistency) {
  using enum Form::Layout;
  const Use in_clause = form.mode == Poster::Mode::equivalent ? Use::negative : Use::none;
  switch (form.layout) {
    case comparison:
    case weighted_sum:
    case plus: {
      const bool reads_holes =
          form.op == Form::Operator::not_equal ||
          (form.op == Form::Operator::equal &&
           (form.mode != Poster::Mode::outright || consistency == Consistency::domain));
      return reads_holes ? as_domain : as_term;
    }
    case junction:
      return in_clause;
    case clause:
      return argument == 0 ? in_clause : Use::negative;
    case all_different:
      return consistency == Consistency::domain || consistency == Consistency::value ? as_term
                                                                                     : as_domain;
    default:
      return as_domain | Use::plain;
  }
}

}  // namespace

Uses::Uses(const Model& model) : model_(model), uses_(model.variables().size()) {
  for (std::size_t i = 0; i < uses_.size(); ++i) {
    if (model.variables()[i].is_output) add(i, as_term);
  }
  add(model.solve().objective, as_term);
  for (const Expression e : model[model.solve().annotations]) add(e, as_domain);
}

void Uses::add(const parser::Constraint& constraint, Form form) {
  std::span<const Expression> arguments = model_[constraint.arguments];
  if (form.mode != Poster::Mode::outright) {
    const Expression b = arguments.back();
    arguments = arguments.first(arguments.size() - 1);
    add_control(b, form);
    if (b.kind == Kind::boolean && model_.integer(b) == 1) form.mode = Poster::Mode::outright;
  }
  const Consistency consistency = requested_consistency(model_, constraint);
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    add(arguments[i], use_of(i, form, consistency));
  }
}

/// Only one constraint can define a Boolean, and only a comparison can make it an atom.
void Uses::add_control(Expression b, Form form) {
  if (b.kind != Kind::variable) return;
  const bool may_define =
      !has(Model::variable_index(b), Use::control) &&
      (form.layout == Form::Layout::comparison || form.layout == Form::Layout::weighted_sum);
  add(b, may_define ? Use::control : as_term);
}

// NOLINTNEXTLINE(misc-no-recursion): the parser limits how deep annotations nest.
void Uses::add(Expression e, Use use) {
  if (e.kind == Kind::variable) return add(Model::variable_index(e), use);
  if (e.kind == Kind::annotation) {
    for (const Expression argument : model_[model_.annotation(e).arguments]) add(argument, use);
  }
  if (e.kind != Kind::array) return;
  if (model_.elements(e).size() > longest_rescanned_array) {
    Use& added = arrays_[e.payload];
    if (includes(added, use)) return;
    added = added | use;
  }
  for (const Expression element : model_.elements(e)) add(element, use);
}

}  // namespace facet::flatzinc
