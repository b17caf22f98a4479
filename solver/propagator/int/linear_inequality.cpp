#include <utility>

#include "solver/propagator/int/linear.hpp"
#include "solver/propagator/int/linear_form.hpp"
#include "solver/propagator/int/partial_sums.hpp"
#include "solver/propagator/int/sum.hpp"

namespace facet {

void post_sum_at_most(Poster poster, std::vector<Term> terms, Value bound) {
  const LinearForm form(std::move(terms), bound);
  if (form.terms().empty()) return poster.post_truth(0 <= form.right_side());

  if (is_worth_splitting(poster, form)) {
    return post_sum_at_most(poster, post_partial_sums(poster.store(), form),
                            static_cast<Value>(form.right_side()));
  }
  if (form.terms().size() == 1 && poster.takes_clauses()) {
    const Term& term = form.terms()[0];
    const Value limit = saturate(form.right_side());
    return poster.post_atom(term.coefficient > 0 ? term.x.at_most(limit) : term.x.at_least(-limit));
  }

  const auto at_most = [&]<class Terms>(Terms sum) {
    return SumAtMost(std::move(sum), static_cast<typename Terms::Number>(form.right_side()));
  };
  const auto above = [&]<class Terms>(const Terms& sum) {
    return SumAtMost(minus(sum), static_cast<typename Terms::Number>(-form.right_side() - 1));
  };
  if (poster.is_plain()) {
    form.with_cheapest_terms([&](auto sum) { poster.store().post(at_most(std::move(sum))); });
  } else {
    form.with_common_terms([&](const auto& sum) {
      poster.post([&] { return at_most(sum); }, [&] { return above(sum); });
    });
  }
}

}  // namespace facet
