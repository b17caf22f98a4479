#include "solver/presolve/affine_classes.hpp"

#include <numeric>

namespace facet::presolve {

using model::VariableIndex;

AffineClasses::AffineClasses(const Model& model, const std::vector<ViewNeeds>& needs)
    : model_(model) {
  nodes_.reserve(needs.size());
  for (VariableIndex x = 0; x < needs.size(); ++x)
    nodes_.push_back({.parent = x, .needs = needs[x]});
}

/// Also points the whole path at the base.
model::Term AffineClasses::find(VariableIndex x) {
  for (VariableIndex at = x; nodes_[at].parent != at; at = nodes_[at].parent) path_.push_back(at);
  for (; !path_.empty(); path_.pop_back()) {
    Node& node = nodes_[path_.back()];
    const Node& parent = nodes_[node.parent];
    node.amount += node.factor * parent.amount;
    node.factor *= parent.factor;
    node.parent = parent.parent;
  }
  return {nodes_[x].parent, nodes_[x].factor, nodes_[x].amount};
}

/// A variable that some constraint takes only as itself would have to be made in any case.
int AffineClasses::fitness_as_base(VariableIndex x) const {
  return 4 * model_.is_boolean(x) + 2 * nodes_[x].needs.is_plain +
         !model_.variables[x].is_introduced;
}

bool AffineClasses::join(const ShortSum& equation, bool allows_multiples) {
  const auto [first, second] = equation.summands;
  model::Term x = find(first.variable);
  model::Term y = find(second.variable);
  Value a = Value{first.coefficient} * x.factor;
  Value b = Value{second.coefficient} * y.factor;
  Wide total = Wide{equation.bound} - first.coefficient * x.amount - second.coefficient * y.amount;
  if (x.variable == y.variable) return a + b == 0 && total == 0;
  const Value common = std::gcd(a, b);
  if (total % common != 0) return false;
  a /= common;
  b /= common;
  total /= common;
  // Of two equally fit, the earlier is the base.
  if (std::pair(fitness_as_base(x.variable), y.variable) >
      std::pair(fitness_as_base(y.variable), x.variable)) {
    std::swap(x, y);
    std::swap(a, b);
  }
  return attach(a, x.variable, b, y.variable, total, allows_multiples) ||
         attach(b, y.variable, a, x.variable, total, allows_multiples);
}

/// Solves a · child + b · base = total for the child, if that gives a view that loses nothing.
bool AffineClasses::attach(Value a, VariableIndex child, Value b, VariableIndex base, Wide total,
                           bool allows_multiples) {
  Node& moved = nodes_[child];
  const bool is_multiple = magnitude(b) != 1;
  if (magnitude(a) != 1 ||
      (model_.is_boolean(child) && (is_multiple || !model_.is_boolean(base))) ||
      (is_multiple && (!allows_multiples || moved.needs.keeps_ranges))) {
    return false;
  }
  const Wide largest_factor = Wide{moved.needs.largest_factor} * magnitude(b);
  const Wide largest_amount =
      moved.needs.largest_factor * magnitude(total) + moved.needs.largest_amount;
  if (std::max(largest_factor, largest_amount) > largest_view_constant) return false;
  moved.parent = base;
  moved.factor = static_cast<std::int32_t>(-a * b);
  moved.amount = static_cast<std::int32_t>(a * total);
  Node& root = nodes_[base];
  root.needs.largest_factor =
      std::max(root.needs.largest_factor, static_cast<std::int32_t>(largest_factor));
  root.needs.largest_amount =
      std::max(root.needs.largest_amount, static_cast<std::int32_t>(largest_amount));
  root.needs.keeps_ranges = root.needs.keeps_ranges || moved.needs.keeps_ranges;
  return true;
}

}  // namespace facet::presolve
