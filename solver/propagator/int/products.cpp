#include "solver/propagator/int/products.hpp"

#include "solver/propagator/int/sum.hpp"
#include "solver/view/product.hpp"
#include "solver/view/scale.hpp"

namespace facet {

void post_sum_of_products(Poster poster, std::span<const Value> coefficients,
                          const std::vector<IntVar>& xs, const std::vector<IntVar>& ys,
                          model::Comparator op, Value bound) {
  using View = ProductView<ScaleView<IntVar>, IntVar>;
  poster.require_plain();
  std::vector<View> added;
  std::vector<View> subtracted;
  for (std::size_t i = 0; i < coefficients.size(); ++i) {
    if (coefficients[i] == 0) continue;
    (coefficients[i] > 0 ? added : subtracted)
        .emplace_back(scale(xs[i], magnitude(coefficients[i])), ys[i]);
  }
  TermArrays<View> terms(std::move(added), subtracted);
  if (op == model::Comparator::equal) return poster.store().post(SumEqual(std::move(terms), bound));
  poster.store().post(SumAtMost(std::move(terms), bound));
}

}  // namespace facet
