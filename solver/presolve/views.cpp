// Replaces a variable that an equation ties to one other by a view of that: with y = 2x + 1,
// all_different([y, z]) becomes all_different([2x + 1, z]). The base takes on both domains.

#include <cassert>

#include "solver/model/kinds/bool.hpp"
#include "solver/model/kinds/distinct.hpp"
#include "solver/model/kinds/int.hpp"
#include "solver/presolve/affine_classes.hpp"
#include "solver/presolve/rules.hpp"
#include "solver/presolve/substitution.hpp"

namespace facet::presolve {
namespace {

using model::Constraint;
using model::VariableIndex;

ViewNeeds needs_of(const Constraint& constraint) {
  const bool is_enforced = constraint.enforcement != model::Enforcement::always;
  const Consistency consistency = constraint.consistency;
  if (const auto* sum = constraint.as<model::Linear>()) {
    const bool is_equation = sum->op == model::Comparator::equal;
    return {sum->op == model::Comparator::not_equal ||
            (is_equation && (is_enforced || consistency == Consistency::domain))};
  }
  if (const auto* all = constraint.as<model::AllDifferent>();
      all != nullptr && all->exceptions.empty()) {
    return {consistency != Consistency::domain && consistency != Consistency::value};
  }
  const bool is_junction = constraint.is<model::Clause, model::Conjunction>();
  return {!is_junction, !is_junction};
}

class NeedsTally {
 public:
  explicit NeedsTally(std::size_t variable_count) : needs_(variable_count) {}

  void add(const auto& field, ViewNeeds needs) {
    if (!needs.keeps_ranges) return;
    scans_[needs.is_plain ? 1 : 0].read(field, [&](VariableIndex x) {
      needs_[x] = {true, needs_[x].is_plain || needs.is_plain};
    });
  }
  const std::vector<ViewNeeds>& by_variable() const { return needs_; }

 private:
  std::vector<ViewNeeds> needs_;
  std::array<model::VariableScan, 2> scans_;
};

/// Removes the equations that the classes can say.
AffineClasses take_classes(Model& model) {
  std::vector<std::pair<std::size_t, ShortSum>> equations;
  NeedsTally tally(model.variables.size());
  for_each_plan_field(model.plan, [&](const auto& field) { tally.add(field, {true}); });
  for (std::size_t i = 0; i < model.constraints.size(); ++i) {
    const Constraint& constraint = model.constraints[i];
    const auto sum = constraint.enforcement == model::Enforcement::always ? as_short_sum(constraint)
                                                                          : std::nullopt;
    if (sum && sum->size == 2 && sum->op == model::Comparator::equal) {
      equations.emplace_back(i, *sum);
    } else if (const ViewNeeds needs = needs_of(constraint); needs.keeps_ranges) {
      constraint.for_each_field([&](const auto& field) { tally.add(field, needs); });
    }
  }
  AffineClasses classes(model, tally.by_variable());
  std::vector<bool> is_said(model.constraints.size());
  // Offsets and negations go first, as they lose nothing and a multiple could stand in their way.
  for (const bool allows_multiples : {false, true}) {
    for (const auto& [i, sum] : equations)
      is_said[i] = is_said[i] || classes.join(sum, allows_multiples);
  }
  model.remove_constraints(is_said);
  return classes;
}

/// The values of the base that put its image in the set.
std::vector<Range> preimage(model::IntSet set, model::Term image) {
  std::vector<Range> bases;
  const Value factor = magnitude(image.factor);
  for (const Range range : set) {
    const Range scaled{ceil_div(range.min - image.amount, factor),
                       floor_div(range.max - image.amount, factor)};
    if (!scaled.empty())
      bases.push_back(image.factor > 0 ? scaled : Range{-scaled.max, -scaled.min});
  }
  sort_and_join(bases);
  return bases;
}

/// The base keeps within the domains of all its images, so none of them can overflow.
void merge_into_base(Model& model, VariableIndex x, model::Term image) {
  model::Variable& removed = model.variables[x];
  model::Variable& base = model.variables[image.variable];
  const std::vector<Range> allowed = preimage(removed.values(), image);
  if (!model::is_subset(base.values(), allowed)) {
    base.domain = model.pool.keep(model::intersection_of(base.values(), allowed));
  }
  base.is_shown = std::exchange(removed.is_shown, false) || base.is_shown;
  base.is_introduced = base.is_introduced && removed.is_introduced;
  removed.is_removed = true;
}

struct InTermsOfBases {
  model::Term operator()(model::Term x) const {
    assert(magnitude(x.factor) == 1 && magnitude(x.amount) <= largest_view_constant);
    const model::Term image = classes.find(x.variable);
    return {image.variable, x.factor * image.factor, x.factor * image.amount + x.amount};
  }

  model::Literal operator()(model::Literal b) const {
    const model::Term image = classes.find(b.variable);
    const bool holds_if_true = b.holds_at(image.factor + image.amount);
    if (holds_if_true == b.holds_at(image.amount)) return model::Literal::constant(holds_if_true);
    return holds_if_true ? model::Literal::of(image.variable) : !model::Literal::of(image.variable);
  }

  AffineClasses& classes;
};

}  // namespace

void substitute_views(Model& model, Postsolve& postsolve) {
  AffineClasses classes = take_classes(model);
  bool has_removed = false;
  for (VariableIndex x = 0; x < model.variables.size(); ++x) {
    const model::Term image = classes.find(x);
    if (image.variable == x) continue;
    merge_into_base(model, x, image);
    postsolve.push(x, image);
    has_removed = true;
  }
  if (has_removed) Substitution(model, InTermsOfBases{classes}).apply();
}

}  // namespace facet::presolve
