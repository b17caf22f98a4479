#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "solver/propagator/int/linear.hpp"
#include "solver/propagator/int/term_bits.hpp"
#include "solver/view/scale.hpp"

namespace facet {

/// A sum and its right-hand side in normal form, and the choice of views for it. Each unfixed
/// variable has one term, positive terms come first, and the coefficients have no common factor.
class LinearForm {
 public:
  LinearForm(std::vector<Term> terms, Value right_side);

  const std::vector<Term>& terms() const { return terms_; }
  /// Rounded down, if the common factor did not divide it.
  Wide right_side() const { return right_side_; }
  bool was_rounded() const { return was_rounded_; }
  bool is_unit() const { return is_unit_; }
  /// Whether Value can hold every step of the propagators' arithmetic.
  bool fits_value() const { return fits_value_; }

  /// Calls `use` with the terms in the cheapest layout and views, for a sum that is not empty.
  template <class Use>
  void with_cheapest_terms(Use&& use) const {
    if (!fits_value_ || terms_.size() > 3) return with_term_arrays(use);
    if (is_unit_) return with_term_tuple<IntVar, 3>(use);
    with_term_tuple<ScaleView<IntVar>, 3>(use);
  }

  /// As above with fewer instances, for the conditional forms.
  template <class Use>
  void with_common_terms(Use&& use) const {
    if (fits_value_ && is_unit_ && terms_.size() <= 2) return with_term_tuple<IntVar, 2>(use);
    with_term_arrays(use);
  }

  template <class View>
  TermArrays<View> term_arrays() const {
    return arrays_of<View>(terms_);
  }
  /// If at least so many terms have two values, and at least half of them.
  std::optional<TermBits> term_bits(std::size_t fewest) const;

 private:
  template <class View>
  static TermArrays<View> arrays_of(const std::vector<Term>& terms) {
    std::vector<View> added;
    std::vector<View> subtracted;
    for (const Term& term : terms) {
      (term.coefficient > 0 ? added : subtracted).push_back(unsigned_view<View>(term));
    }
    return {std::move(added), subtracted};
  }

  template <class View>
  static View unsigned_view(const Term& term) {
    if constexpr (std::is_same_v<View, IntVar>) {
      return term.x;
    } else {
      return {term.x, static_cast<typename View::Number>(magnitude(term.coefficient))};
    }
  }

  template <class Use>
  void with_term_arrays(Use&& use) const {
    if (!fits_value_) return use(term_arrays<ScaleView<IntVar, Wide>>());
    is_unit_ ? use(term_arrays<IntVar>()) : use(term_arrays<ScaleView<IntVar>>());
  }

  /// Takes on one term a call. Once one is negative so are the rest, which spares instances.
  template <class View, std::size_t Longest, class Use, class... Chosen>
  void with_term_tuple(Use&& use, Chosen... chosen) const {
    constexpr std::size_t count = sizeof...(Chosen);
    if constexpr (count > 0) {
      if (terms_.size() == count) return use(TermTuple<Chosen...>(chosen...));
    }
    if constexpr (count < Longest) {
      const View view = unsigned_view<View>(terms_[count]);
      if constexpr ((std::is_same_v<Chosen, View> && ...)) {
        if (terms_[count].coefficient > 0) {
          return with_term_tuple<View, Longest>(use, chosen..., view);
        }
      }
      with_term_tuple<View, Longest>(use, chosen..., minus(view));
    }
  }

  void refuse_if_too_large() const;
  void merge_terms();
  void divide_by_common_factor();
  void classify();

  std::vector<Term> terms_;
  Wide right_side_;
  bool was_rounded_ = false;
  bool is_unit_ = true;
  bool fits_value_ = true;
};

}  // namespace facet
