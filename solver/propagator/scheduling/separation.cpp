#include "solver/propagator/scheduling/separation.hpp"

#include <algorithm>

#include "solver/propagator/int/linear.hpp"

namespace facet {
namespace {

bool is_possible(const Precedence& p) {
  return Wide{p.first.start.min()} + p.first.duration.min() <= p.second.start.max();
}
bool is_certain(const Precedence& p) {
  return Wide{p.first.start.max()} + p.first.duration.max() <= p.second.start.min();
}

void post_precedence(Poster poster, const Precedence& p) {
  const ShiftedVar start = p.first.start;
  const ShiftedVar duration = p.first.duration;
  const ShiftedVar next = p.second.start;
  post_sum_at_most(poster, {start.operand(), duration.operand(), minus(next.operand())},
                   next.amount() - start.amount() - duration.amount());
}

Literal new_order_literal(Store& store) { return BoolVar(store.new_variable(Range{0, 1})); }

}  // namespace

void post_separation(Store& store, std::initializer_list<Precedence> precedences,
                     std::vector<Atom> excuses) {
  std::erase_if(excuses, [&](Atom excuse) { return store.holds(!excuse); });
  if (std::ranges::any_of(precedences, is_certain) ||
      std::ranges::any_of(excuses, [&](Atom excuse) { return store.holds(excuse); })) {
    return;
  }
  std::vector<Precedence> open;
  for (const Precedence& precedence : precedences) {
    if (is_possible(precedence)) open.push_back(precedence);
  }
  const Poster poster(store);
  if (excuses.empty() && open.size() == 1) return post_precedence(poster, open[0]);
  if (excuses.empty() && open.size() == 2) {
    const Literal b = new_order_literal(store);
    post_precedence(poster.implied_by(b), open[0]);
    return post_precedence(poster.implied_by(negated(b)), open[1]);
  }
  // A pair that may be excused often is, and then the converse is wasted work.
  const bool is_excusable = !excuses.empty();
  for (const Precedence& precedence : open) {
    const Literal b = new_order_literal(store);
    post_precedence(is_excusable ? poster.implied_by(b) : poster.equivalent_to(b), precedence);
    excuses.push_back(b.atom());
  }
  store.clause_engine()->add(excuses);
}

}  // namespace facet
