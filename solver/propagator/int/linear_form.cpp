#include "solver/propagator/int/linear_form.hpp"
#include "solver/view/domain_operations.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace facet {

LinearForm::LinearForm(std::vector<Term> terms, Value right_side)
    : terms_(std::move(terms)), right_side_(right_side) {
  refuse_if_too_large();
  merge_terms();
  divide_by_common_factor();
  std::stable_partition(terms_.begin(), terms_.end(),
                        [](const Term& t) { return t.coefficient > 0; });
  classify();
}

std::optional<TermBits> LinearForm::term_bits(std::size_t fewest) const {
  if (!fits_value_ || terms_.size() < fewest) return std::nullopt;
  std::vector<TermBits::Bit> bits;
  std::vector<Term> others;
  for (const Term& term : terms_) {
    if (term.x.max() - term.x.min() == 1) {
      bits.push_back({unsigned_view<TermBits::View>(term), term.coefficient > 0});
    } else {
      others.push_back(term);
    }
  }
  if (bits.size() < std::max(fewest, others.size())) return std::nullopt;
  return TermBits(std::move(bits), arrays_of<TermBits::View>(others));
}

void LinearForm::refuse_if_too_large() const {
  Wide reach = magnitude(right_side_);
  for (const Term& term : terms_) {
    reach += magnitude(term.coefficient) * largest_magnitude(term.x) + magnitude(term.constant);
    if (reach >= Wide{1} << 126) {
      throw ArgumentError(
          "the sum could reach 2^126, the limit; give its variables tighter bounds");
    }
  }
}

void LinearForm::merge_terms() {
  std::sort(terms_.begin(), terms_.end(),
            [](const Term& a, const Term& b) { return a.x.variable().id < b.x.variable().id; });
  std::size_t kept = 0;
  for (Term& term : terms_) {
    right_side_ -= std::exchange(term.constant, 0);
    if (term.x.fixed()) {
      right_side_ -= term.coefficient * term.x.min();
    } else if (kept > 0 && terms_[kept - 1].x == term.x) {
      terms_[kept - 1].coefficient += term.coefficient;
    } else {
      terms_[kept++] = term;
    }
  }
  terms_.erase(terms_.begin() + static_cast<std::ptrdiff_t>(kept), terms_.end());
  std::erase_if(terms_, [](const Term& term) { return term.coefficient == 0; });
}

void LinearForm::divide_by_common_factor() {
  Wide factor = 0;
  for (const Term& term : terms_) {
    factor = common_factor(magnitude(term.coefficient), factor);
    if (factor == 1) return;
  }
  if (factor == 0) return;
  for (Term& term : terms_) term.coefficient /= factor;
  was_rounded_ = right_side_ % factor != 0;
  right_side_ = floor_div(right_side_, factor);
}

void LinearForm::classify() {
  // The negation of "≤ c" is "≥ c + 1", and must fit too.
  Wide reach = std::max(magnitude(right_side_), magnitude(right_side_ + 1));
  for (const Term& term : terms_) {
    const Wide term_reach = magnitude(term.coefficient) * largest_magnitude(term.x);
    is_unit_ = is_unit_ && magnitude(term.coefficient) == 1;
    fits_value_ = fits_value_ && term_reach <= largest_value;
    reach += term_reach;
  }
  fits_value_ = fits_value_ && reach <= std::numeric_limits<Value>::max();
}

}  // namespace facet
