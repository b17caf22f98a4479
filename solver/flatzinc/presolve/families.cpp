#include "solver/flatzinc/presolve/families.hpp"

#include <algorithm>
#include <numeric>

namespace facet::flatzinc {

Families::Families(const parser::Model& model, const Uses& uses)
    : model_(model),
      uses_(uses),
      edges_(singletons(model.variables().size())),
      summaries_(edges_.size()) {
  for (std::size_t i = 0; i < edges_.size(); ++i) summaries_[i].uses = uses.of(i);
}

std::vector<Image> Families::singletons(std::size_t count) {
  std::vector<Image> images(count);
  for (std::uint32_t i = 0; i < count; ++i) images[i].base = i;
  return images;
}

/// Also points the whole path at the base.
Image Families::find(std::uint32_t variable) {
  for (std::uint32_t at = variable; edges_[at].base != at; at = edges_[at].base) {
    path_.push_back(at);
  }
  for (; !path_.empty(); path_.pop_back()) {
    Image& edge = edges_[path_.back()];
    const Image parent = edges_[edge.base];
    edge = {parent.base, edge.factor * parent.factor, edge.factor * parent.amount + edge.amount};
  }
  return edges_[variable];
}

std::vector<Image> Families::images() {
  for (std::uint32_t i = 0; i < edges_.size(); ++i) find(i);
  return edges_;
}

/// A variable that some constraint takes only as itself would have to be made in any case.
int Families::fitness_as_base(std::uint32_t base) const {
  return 4 * is_boolean_base(base) + 2 * uses_.has(base, Use::plain) +
         !model_.variables()[base].is_introduced;
}

bool Families::join(const ShortSum& link, bool allows_multiples) {
  const auto [first, second] = link.terms;
  Image x = find(first.variable);
  Image y = find(second.variable);
  Value a = Value{first.coefficient} * x.factor;
  Value b = Value{second.coefficient} * y.factor;
  Wide total = Wide{link.right_side} - Value{first.coefficient} * x.amount -
               Value{second.coefficient} * y.amount;
  if (x.base == y.base) return a + b == 0 && total == 0;

  const Value common = std::gcd(a, b);
  if (total % common != 0) return false;
  a /= common;
  b /= common;
  total /= common;
  // Of two equally fit, the earlier is the base.
  if (std::pair(fitness_as_base(x.base), y.base) > std::pair(fitness_as_base(y.base), x.base)) {
    std::swap(x, y);
    std::swap(a, b);
  }
  return attach(a, x.base, b, y.base, total, allows_multiples) ||
         attach(b, y.base, a, x.base, total, allows_multiples);
}

/// Solves a · child + b · base = total for the child, if that gives a view that loses nothing.
bool Families::attach(Value a, std::uint32_t child, Value b, std::uint32_t base, Wide total,
                      bool allows_multiples) {
  const Summary moved = summaries_[child];
  const bool is_multiple = magnitude(b) != 1;
  if (magnitude(a) != 1 || (is_boolean_base(child) && (is_multiple || !is_boolean_base(base))) ||
      (is_multiple && (!allows_multiples || includes(moved.uses, Use::ranges)))) {
    return false;
  }
  const Wide largest_factor = Wide{moved.largest_factor} * magnitude(b);
  const Wide largest_amount = moved.largest_factor * magnitude(total) + moved.largest_amount;
  if (std::max(largest_factor, largest_amount) > largest_view_constant) return false;

  edges_[child] = {base, static_cast<std::int32_t>(-a * b), static_cast<std::int32_t>(a * total)};
  Summary& summary = summaries_[base];
  summary = {std::max(summary.largest_factor, static_cast<std::int32_t>(largest_factor)),
             std::max(summary.largest_amount, static_cast<std::int32_t>(largest_amount)),
             summary.uses | moved.uses};
  return true;
}

}  // namespace facet::flatzinc
