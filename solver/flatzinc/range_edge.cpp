#include "solver/flatzinc/range_edge.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <set>
#include <string_view>

namespace facet::flatzinc {
namespace {

using parser::Constraint;
using parser::Expression;
using parser::Kind;
using parser::Model;
using parser::Type;

/// It covers the gap between the two largest squares, and the precision of a float objective.
constexpr Value longest_step = Value{1} << 40;
constexpr double largest_float = std::numeric_limits<double>::max();

void for_each_scalar(const Model& model, std::span<const Expression> arguments, auto&& visit) {
  for (const Expression e : arguments) {
    std::ranges::for_each(e.kind == Kind::array ? model.elements(e) : std::span(&e, 1), visit);
  }
}

bool is_equation(std::string_view name) {
  return name.ends_with("_eq") || name.ends_with("_plus") || name == "int2float";
}

/// How many steps of one variable the constraint may need for a step of another, at most.
Value stride_of(const Model& model, const Constraint& constraint) {
  const std::string_view name = model.text(constraint.name);
  const std::span<const Expression> arguments = model[constraint.arguments];
  for (const std::string_view stem : {"int_times", "int_div", "int_mod", "int_pow"}) {
    if (name.starts_with(stem)) return longest_step;
  }
  if (name.starts_with("int_plus")) return arguments[0] == arguments[1] ? 2 : 1;
  if (!name.starts_with("int_lin_")) return 1;
  std::map<std::int32_t, Wide> coefficients;
  const std::span<const Expression> xs = model.elements(arguments[1]);
  for (std::size_t i = 0; i < xs.size(); ++i) {
    if (xs[i].kind == Kind::variable)
      coefficients[xs[i].payload] += model.integer(model.elements(arguments[0])[i]);
  }
  Value stride = 1;
  for (const auto& [x, coefficient] : coefficients) {
    stride = saturated_product(stride, std::max<Value>(1, saturate(magnitude(coefficient))));
  }
  return stride;
}

}  // namespace

bool RangeEdge::is_open(std::size_t variable, bool is_upper) const {
  const parser::Variable& declared = model_.variables()[variable];
  if (declared.type != Type::integer && declared.type != Type::floating) return false;
  if (!declared.domain) return true;
  if (declared.type == Type::floating) {
    const auto ranges = model_.float_set(*declared.domain);
    return std::isinf(is_upper ? ranges.back().max : ranges.front().min);
  }
  const auto ranges = model_.int_set(*declared.domain);
  return model_.has_infinite_bounds() &&
         (is_upper ? ranges.back().max : -ranges.front().min) == largest_value;
}

std::vector<std::size_t> RangeEdge::open_variables_in(const Constraint& constraint) const {
  std::vector<std::size_t> open;
  for_each_scalar(model_, model_[constraint.arguments], [&](Expression e) {
    const std::size_t index = Model::variable_index(e);
    if (e.kind == Kind::variable && (is_open(index, true) || is_open(index, false))) {
      open.push_back(index);
    }
  });
  return open;
}

RangeEdge::Ties RangeEdge::find_ties(std::size_t objective) const {
  std::vector<std::vector<const Constraint*>> uses(model_.variables().size());
  // An equation over bounded variables bounds the one that is left.
  std::vector<bool> is_done(uses.size());
  for (const Constraint& constraint : model_.constraints()) {
    const std::vector<std::size_t> open = open_variables_in(constraint);
    if (open.size() == 1 && is_equation(model_.text(constraint.name))) is_done[open[0]] = true;
    for (const std::size_t variable : open) uses[variable].push_back(&constraint);
  }

  Ties ties;
  const auto reach = [&](std::size_t variable) {
    if (!is_done[variable]) ties.variables.push_back(variable);
    is_done[variable] = true;
  };
  reach(objective);
  std::set<const Constraint*> followed;

  // NOLINTNEXTLINE(modernize-loop-convert): the list grows meanwhile.
  for (std::size_t i = 0; i < ties.variables.size(); ++i) {
    if (model_.variables()[ties.variables[i]].type == Type::floating) ties.step = longest_step;
    for (const Constraint* constraint : uses[ties.variables[i]]) {
      if (!followed.insert(constraint).second) continue;
      ties.step =
          std::min(saturated_product(ties.step, stride_of(model_, *constraint)), longest_step);
      std::ranges::for_each(open_variables_in(*constraint), reach);
    }
  }

  return ties;
}

bool RangeEdge::is_reached(const Variables& variables) {
  const parser::Solve& solve = model_.solve();
  const bool is_maximised = solve.goal == parser::Goal::maximize;
  const std::size_t objective = Model::variable_index(solve.objective);
  if (solve.objective.kind != Kind::variable || !is_open(objective, is_maximised)) return false;

  const auto is_float = [&](std::size_t x) { return model_.variables()[x].type == Type::floating; };
  const auto value_of = [&](std::size_t x) {
    return is_float(x) ? variables.floating(x).first() : static_cast<double>(variables.value(x));
  };
  const double gain = is_maximised ? value_of(objective) : -value_of(objective);
  const auto is_vast = [&](Value step) {
    return gain * static_cast<double>(2 * step) >= static_cast<double>(largest_value);
  };
  if (!is_vast(longest_step)) return false;
  if (!ties_) ties_ = find_ties(objective);
  return std::ranges::any_of(ties_->variables, [&](std::size_t x) {
    if (!is_open(x, value_of(x) > 0)) return false;
    if (is_float(x)) {
      return gain >= std::sqrt(largest_float) && std::abs(value_of(x)) >= 0.999 * largest_float;
    }
    return is_vast(ties_->step) && magnitude(variables.value(x)) > largest_value - ties_->step;
  });
}

}  // namespace facet::flatzinc
