#include "solver/presolve/short_sum.hpp"

#include "solver/model/kinds/bool.hpp"
#include "solver/model/kinds/int.hpp"

namespace facet::presolve {
namespace {

/// Each step says whether the sum is still short.
class ShortSumReader {
 public:
  bool read(const model::Linear& linear) {
    sum_.op = linear.op;
    bound_ = linear.bound;
    for (std::size_t i = 0; i < linear.terms.size(); ++i) {
      if (!add(linear.coefficients[i], linear.terms[i])) return false;
    }
    return true;
  }

  bool read(model::Product product) {
    if (!is_constant(product.x)) std::swap(product.x, product.y);
    return is_constant(product.x) && add(product.x.amount, product.y) && add(-1, product.z);
  }

  bool read(const model::Parity& parity) {
    bound_ = 1;
    return parity.literals.size() == 2 && add(1, as_term(parity.literals[0])) &&
           add(1, as_term(parity.literals[1]));
  }

  std::optional<ShortSum> finish() {
    sum_.bound = saturate(bound_);
    return all_values.contains(sum_.bound) ? std::optional(sum_) : std::nullopt;
  }

 private:
  bool add(Wide coefficient, model::Term x) {
    if (std::max(magnitude(coefficient), magnitude(coefficient * x.factor)) >
        largest_view_constant) {
      return false;
    }
    bound_ -= coefficient * x.amount;
    if (is_constant(x)) return true;
    if (coefficient == 0 || sum_.size == sum_.summands.size()) return false;
    sum_.summands[sum_.size++] = {static_cast<std::int32_t>(coefficient * x.factor), x.variable};
    return true;
  }

  ShortSum sum_;
  Wide bound_ = 0;
};

}  // namespace

std::optional<ShortSum> as_short_sum(const model::Constraint& constraint) {
  ShortSumReader reader;
  bool is_short = false;
  constraint.visit<model::Linear, model::Product, model::Parity>(
      [&](const auto& kind) { is_short = reader.read(kind); });
  return is_short ? reader.finish() : std::nullopt;
}

}  // namespace facet::presolve
