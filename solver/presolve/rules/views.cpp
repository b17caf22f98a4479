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
  std::vector<ViewNeeds>& by_variable() { return needs_; }

 private:
  std::vector<ViewNeeds> needs_;
  std::array<model::VariableScan, 2> scans_;
};

/// The largest factor and amount that each variable already has in a view.
void add_extents(const Model& model, std::vector<ViewNeeds>& needs) {
  model::ListMemo<bool> seen;
  const auto add_term = [&](model::Term x) {
    if (is_constant(x)) return;
    ViewNeeds& known = needs[x.variable];
    known.largest_factor = std::max(known.largest_factor, magnitude(x.factor));
    known.largest_amount =
        std::max(known.largest_amount,
                 static_cast<std::int32_t>(std::min(magnitude(x.amount), largest_view_constant)));
  };
  const auto add = [&]<class Field>(const Field& field) {
    if constexpr (std::is_same_v<Field, model::Term>) add_term(field);
    if constexpr (std::is_same_v<Field, model::Terms>) {
      seen.of(field, [&] {
        std::ranges::for_each(field, add_term);
        return true;
      });
    }
  };
  for (const Constraint& constraint : model.constraints) constraint.for_each_field(add);
  for_each_plan_field(model.plan, add);
  for_each_result_field(model, add);
}

/// Drops the equations that the classes can say. Nothing if there are none.
std::optional<AffineClasses> take_classes(Workspace& work) {
  const Model& model = work.model;
  std::vector<std::pair<std::size_t, ShortSum>> equations;
  for (std::size_t i = 0; i < model.constraints.size(); ++i) {
    const auto sum =
        is_plain(model.constraints[i]) ? as_short_sum(model.constraints[i]) : std::nullopt;
    if (sum && sum->size == 2 && sum->op == model::Comparator::equal)
      equations.emplace_back(i, *sum);
  }
  if (equations.empty()) return std::nullopt;
  NeedsTally tally(model.variables.size());
  for_each_plan_field(model.plan, [&](const auto& field) { tally.add(field, {true}); });
  auto next_equation = equations.begin();
  for (std::size_t i = 0; i < model.constraints.size(); ++i) {
    if (next_equation != equations.end() && next_equation->first == i) {
      ++next_equation;
    } else if (const ViewNeeds needs = needs_of(model.constraints[i]); needs.keeps_ranges) {
      model.constraints[i].for_each_field([&](const auto& field) { tally.add(field, needs); });
    }
  }
  if (std::ranges::any_of(model.variables, &model::Variable::is_removed))
    add_extents(model, tally.by_variable());
  AffineClasses classes(model, tally.by_variable());
  // Offsets and negations go first, as they lose nothing and a multiple could stand in their way.
  for (const bool allows_multiples : {false, true}) {
    for (const auto& [i, sum] : equations) {
      if (!work.is_dropped(i) && classes.join(sum, allows_multiples)) work.drop(i);
    }
  }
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
void merge_into_base(Workspace& work, VariableIndex x, model::Term image) {
  const model::Variable& removed = work.model.variables[x];
  model::Variable& base = work.model.variables[image.variable];
  work.narrow(image.variable, preimage(removed.values(), image));
  base.is_shown = removed.is_shown || base.is_shown;
  base.is_introduced = base.is_introduced && removed.is_introduced;
  work.remove(x, image);
}

struct InTermsOfBases {
  model::Term operator()(model::Term x) const {
    const model::Term image = classes.find(x.variable);
    assert(magnitude(Value{x.factor} * image.factor) <= largest_view_constant);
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

void substitute_views(Workspace& work) {
  std::optional<AffineClasses> classes = take_classes(work);
  if (!classes) return;
  bool has_removed = false;
  for (VariableIndex x = 0; x < work.model.variables.size(); ++x) {
    const model::Term image = classes->find(x);
    if (image.variable == x) continue;
    merge_into_base(work, x, image);
    has_removed = true;
  }
  if (has_removed) Substitution(work, InTermsOfBases{*classes}).apply();
}

}  // namespace facet::presolve
