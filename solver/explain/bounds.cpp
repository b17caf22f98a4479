#include "solver/explain/bounds.hpp"

#include <cmath>

#include "solver/model/errors.hpp"
#include "solver/model/kinds/float.hpp"
#include "solver/model/kinds/int.hpp"

namespace facet::explain {
namespace {

using model::VariableIndex;

class Widener {
 public:
  Widener(Model& model, Value scale, Value usual_margin)
      : model_(model), scale_(scale), usual_margin_(usual_margin) {}

  /// Adds a constraint for each part of the domain.
  void widen(VariableIndex x) {
    const model::Variable& variable = model_.variables[x];
    if (const auto* ends = std::get_if<model::Reals>(&variable.domain); ends && ends->size() == 2)
      widen_float(x, ends->front(), ends->back());
    if (variable.type == model::Type::integer) widen_integer(x, variable.values());
  }

  /// By constraint that it has added.
  std::vector<std::pair<VariableIndex, bool BlamedDomain::*>> parts;

 private:
  /// An end that is further out stands for no bound at all.
  static constexpr Value largest_end = Value{1} << 50;

  void widen_integer(VariableIndex x, model::IntSet values) {
    if (values.empty()) return;
    const Range declared{values.front().min, values.back().max};
    // Propagation may take time with the square of a width, and cannot be cut short. So no domain
    // may gain far more values than it has.
    if (Wide{declared.max} - declared.min > 2 * model::size_of(values) + 10 * usual_margin_) return;
    const bool is_open = std::max(-declared.min, declared.max) >= largest_end;
    const Value margin =
        std::min(scale_, std::max(usual_margin_, is_open ? 0 : declared.max - declared.min));
    const auto margin_at = [&](Value end) { return magnitude(end) < largest_end ? margin : 0; };
    const Range wide{declared.min - margin_at(declared.min),
                     declared.max + margin_at(declared.max)};
    const auto add = [&](bool BlamedDomain::*part, const std::vector<Range>& allowed) {
      model_.add(model::Member{model::Term::of(x), model_.pool.keep(allowed)});
      parts.emplace_back(x, part);
    };
    std::vector<Range> with_ends(values.begin(), values.end());
    with_ends.front().min = wide.min;
    with_ends.back().max = wide.max;
    if (values.size() > 1) add(&BlamedDomain::has_holes, with_ends);
    if (wide.min < declared.min) add(&BlamedDomain::has_min, {{declared.min, wide.max}});
    if (wide.max > declared.max) add(&BlamedDomain::has_max, {{wide.min, declared.max}});
    model_.variables[x].domain = model_.pool.keep({wide});
  }

  void widen_float(VariableIndex x, double min, double max) {
    using model::FloatTerm;
    const auto add = [&](bool BlamedDomain::*part, FloatTerm low, FloatTerm high) {
      model_.add(model::FloatComparison{low, model::Comparator::at_most, high});
      parts.emplace_back(x, part);
    };
    if (std::isfinite(min)) add(&BlamedDomain::has_min, {model::no_variable, min}, {x});
    if (std::isfinite(max)) add(&BlamedDomain::has_max, {x}, {model::no_variable, max});
    const auto margin = static_cast<double>(scale_);
    model_.variables[x].domain = model_.pool.keep({min - margin, max + margin});
  }

  Model& model_;
  Value scale_;
  Value usual_margin_;
};

/// A margin that is large beside the numbers in the Model.
Value scale_of(const Model& model, const std::vector<bool>& is_used) {
  Wide largest = 0;
  for (VariableIndex x = 0; x < is_used.size(); ++x) {
    if (!is_used[x] || model.variables[x].type == model::Type::set) continue;
    const Range ends = model.variables[x].bounds();
    largest = std::max<Wide>({largest, -ends.min, ends.max});
  }
  for (const model::Constraint& constraint : model.constraints) {
    if (const auto* sum = constraint.as<model::Linear>())
      largest = std::max(largest, magnitude(Wide{sum->bound}));
  }
  return saturate(100 + 2 * largest);
}

}  // namespace

std::vector<BlamedDomain> blame_domains(Model model, const std::vector<bool>& is_helper,
                                        const SearchOptions& options, Effort effort,
                                        const std::atomic<bool>& stop) {
  std::vector<bool> is_used(model.variables.size());
  model::ConstantLists is_constant;
  for (const model::Constraint& constraint : model.constraints)
    for_each_variable_of(constraint, is_constant, [&](VariableIndex x) { is_used[x] = true; });

  // An annotation is written for the declared domains, and may try wider ones value by value.
  model.plan.stages.clear();
  Groups group_of(model.constraints.size(), background);
  Widener widener(model, scale_of(model, is_used), options.parameters.whole("explain.margin"));
  for (const bool helpers : {true, false}) {
    for (VariableIndex x = 0; x < is_used.size(); ++x) {
      if (is_used[x] && is_helper[x] == helpers) widener.widen(x);
    }
  }
  const auto count = static_cast<Group>(widener.parts.size());
  for (Group group = 0; group < count; ++group) group_of.push_back(group);

  Conflict conflict;
  try {
    conflict = shrink({model, Definitions(model), group_of, count}, options, effort, stop);
  } catch (const ModelError&) {
    // Some constraints take only narrow domains.
    return {};
  }
  if (!conflict.is_minimal && conflict.members.size() == count) return {};
  std::vector<BlamedDomain> blamed;
  for (const Group group : conflict.members) {
    const auto [x, part] = widener.parts[group];
    if (is_helper[x]) continue;
    if (blamed.empty() || blamed.back().variable != x) blamed.push_back({x});
    blamed.back().*part = true;
  }
  return blamed;
}

}  // namespace facet::explain
