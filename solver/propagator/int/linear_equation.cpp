#include <utility>

#include "solver/propagator/int/cell.hpp"
#include "solver/propagator/int/equal.hpp"
#include "solver/propagator/int/linear.hpp"
#include "solver/propagator/int/linear_form.hpp"
#include "solver/propagator/int/partial_sums.hpp"
#include "solver/propagator/int/sum.hpp"
#include "solver/propagator/int/sum_domain.hpp"

namespace facet {
namespace {

/// Posts x = c, x = y + c or x = c - y as a domain-consistent equality, if the form is one of them.
bool post_as_equality(Poster poster, const LinearForm& form) {
  const std::vector<Term>& terms = form.terms();
  if (!form.is_unit() || !form.fits_value() || magnitude(form.right_side()) > largest_value) {
    return false;
  }
  const Value c = static_cast<Value>(form.right_side() * terms[0].coefficient);
  if (terms.size() == 1) {
    poster.takes_clauses() ? poster.post_atom(terms[0].x.equal_to(c))
                           : post_equal(poster, ConstView(c), terms[0].x);
  } else if (terms.size() > 2 || poster.consistency() == Consistency::bounds) {
    return false;
  } else if (terms[0].coefficient == terms[1].coefficient) {
    post_equal(poster, terms[0].x, offset(minus(terms[1].x), c));
  } else if (c == 0) {
    post_equal(poster, terms[0].x, terms[1].x);
  } else {
    post_equal(poster, terms[0].x, offset(terms[1].x, c));
  }
  return true;
}

template <template <class> class Sum, class Terms>
Sum<Terms> make(Terms terms, const LinearForm& form) {
  return {std::move(terms), static_cast<typename Terms::Number>(form.right_side())};
}

void post_outright(Poster poster, const LinearForm& form) {
  // Under learning, long sums are split, and their reasons cost more than their runs.
  if (poster.is_plain() && !poster.takes_clauses()) {
    if (auto bits = form.term_bits(poster.store().parameters().count("sum.fewest_bits")))
      return poster.store().post(make<SumEqual>(std::move(*bits), form));
  }
  form.with_cheapest_terms([&](const auto& sum) {
    poster.post_outright([&] { return make<SumEqual>(sum, form); },
                         [&] { return make<SumNotEqual>(sum, form); });
  });
}

}  // namespace

void post_sum_equal(Poster poster, std::vector<Term> terms, Value total) {
  const LinearForm form(std::move(terms), total);
  if (form.was_rounded()) return poster.post_truth(false);
  if (form.terms().empty()) return poster.post_truth(form.right_side() == 0);
  if (post_as_equality(poster, form)) return;
  // A disequation prunes only its last unfixed term, which must stay a variable of the model.
  if (poster.is_plain() && is_worth_splitting(poster, form)) {
    return post_sum_equal(poster, post_partial_sums(poster.store(), form),
                          static_cast<Value>(form.right_side()));
  }

  if (poster.mode() != Poster::Mode::outright) {
    return form.with_common_terms([&](const auto& sum) {
      poster.post([&] { return make<SumEqual>(sum, form); },
                  [&] { return make<SumNotEqual>(sum, form); });
    });
  }
  post_outright(poster, form);
  if (poster.is_plain() && poster.consistency() == Consistency::domain && form.fits_value() &&
      !post_as_cell(poster.store(), form)) {
    post_sum_domain(poster.store(), form);
  }
}

void post_condition(Poster poster, IntVar x, Atom atom) {
  if (atom.relation == Relation::at_most) return post_sum_at_most(poster, {x}, atom.value);
  if (atom.relation == Relation::at_least) return post_sum_at_most(poster, {minus(x)}, -atom.value);
  post_sum_equal(atom.relation == Relation::equal ? poster : poster.negated(), {x}, atom.value);
}

IntVar as_variable(Store& store, const AffineView& x) {
  if (x.factor() == 1 && x.amount() == 0) return x.base();
  const IntVar copy(store.new_variable(Range{x.min(), x.max()}));
  post_sum_equal(Poster(store), {x, minus(copy)}, 0);
  return copy;
}

}  // namespace facet
