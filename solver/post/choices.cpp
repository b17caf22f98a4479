#include "solver/post/choices.hpp"

#include "solver/propagator/float/order.hpp"
#include "solver/propagator/int/linear.hpp"
#include "solver/propagator/int/member.hpp"
#include "solver/propagator/set/element.hpp"
#include "solver/propagator/set/relations.hpp"

namespace facet::post {
namespace {

using model::Comparator;

/// x ≠ y is ¬(x = y), and x < y is ¬(y ≤ x).
template <class X>
void post_comparison(Poster poster, X x, Comparator op, X y, void (*at_most)(Poster, X, X),
                     void (*equal)(Poster, X, X)) {
  switch (op) {
    case Comparator::less:
      return at_most(poster.negated(), y, x);
    case Comparator::at_most:
      return at_most(poster, x, y);
    case Comparator::equal:
      return equal(poster, x, y);
    case Comparator::not_equal:
      return equal(poster.negated(), x, y);
  }
}

}  // namespace

void post_linear(Poster poster, model::Values coefficients, const std::vector<AffineView>& xs,
                 Comparator op, Value bound) {
  std::vector<Term> terms;
  terms.reserve(xs.size());
  for (std::size_t i = 0; i < xs.size(); ++i) terms.emplace_back(coefficients[i], xs[i]);
  if (op == Comparator::at_most) return post_sum_at_most(poster, std::move(terms), bound);
  post_sum_equal(op == Comparator::equal ? poster : poster.negated(), std::move(terms), bound);
}

void post_float_linear(Poster poster, const FloatSum& sum, Comparator op) {
  if (op == Comparator::less) return post_float_sum_below_zero(poster, sum);
  if (op == Comparator::at_most) return post_float_sum_at_most_zero(poster, sum);
  post_float_sum_zero(op == Comparator::equal ? poster : poster.negated(), sum);
}

void post_float_comparison(Poster poster, FloatVar x, Comparator op, FloatVar y) {
  post_comparison(poster, x, op, y, post_float_at_most, post_float_equal);
}

void post_set_comparison(Poster poster, SetVar x, Comparator op, SetVar y) {
  post_comparison(poster, x, op, y, post_set_at_most, post_set_equal);
}

void post_member(Poster poster, ShiftedVar x, model::IntSet set) {
  const Intersection inside(Cache(set), Singleton({x.min(), x.max()}));
  facet::post_member(poster, x.operand(), to_vector(Offset(inside, -x.amount())));
}

void post_set_element(Poster poster, IntVar index, Value first, const AnySetTable& sets,
                      SetVar result) {
  std::visit(
      [&](const auto& table) { facet::post_set_element(poster, index, first, table, result); },
      sets);
}

std::vector<AnyTask> optional(std::vector<AnyTask> tasks, const std::vector<Literal>& presences) {
  return presences.empty() ? std::move(tasks) : with_presences(std::move(tasks), presences);
}

}  // namespace facet::post
