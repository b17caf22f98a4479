#include "solver/propagator/int/partial_sums.hpp"

#include <algorithm>
#include <cmath>

#include <utility>

namespace facet {
namespace {

Range bounds_of(const Term& term) {
  const auto [min, max] =
      std::minmax({term.coefficient * term.x.min(), term.coefficient * term.x.max()});
  return {static_cast<Value>(min), static_cast<Value>(max)};
}

}  // namespace

bool is_worth_splitting(Poster poster, const LinearForm& form) {
  if (!poster.takes_clauses() || poster.consistency() == Consistency::domain ||
      !form.fits_value() ||
      form.terms().size() <= poster.store().parameters().count("sum.longest_whole")) {
    return false;
  }
  // Every partial sum must be a value that a variable can take.
  Wide reach = magnitude(form.right_side());
  for (const Term& term : form.terms())
    reach += std::max(-bounds_of(term).min, bounds_of(term).max);
  return reach <= largest_value;
}

std::vector<Term> post_partial_sums(Store& store, const LinearForm& form) {
  const std::vector<Term>& terms = form.terms();
  const auto length = static_cast<std::ptrdiff_t>(std::sqrt(static_cast<double>(terms.size())));
  std::vector<Term> partial_sums;
  for (auto first = terms.begin(); first != terms.end();) {
    const auto last = first + std::min(length, terms.end() - first);
    std::vector<Term> part(std::exchange(first, last), last);
    Range total{0, 0};
    for (const Term& term : part)
      total = {total.min + bounds_of(term).min, total.max + bounds_of(term).max};
    const IntVar sum(store.new_variable(total));
    part.emplace_back(minus(sum));
    post_sum_equal(Poster(store), std::move(part), 0);
    partial_sums.emplace_back(sum);
  }
  return partial_sums;
}

}  // namespace facet
