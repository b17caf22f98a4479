#pragma once

#include <gmpxx.h>

#include <map>
#include <utility>

namespace facet::unbounded {

/// How far a value moves as t runs to infinity: a polynomial with no constant term, in t and in one
/// exponential of t. Two compare as they do for all large t.
class Growth {
 public:
  /// The powers of the exponential and of t.
  using Degree = std::pair<int, int>;

  Growth() = default;
  explicit Growth(Degree degree, mpq_class factor = 1) {
    terms_.emplace(degree, std::move(factor));
  }

  int sign() const { return terms_.empty() ? 0 : sgn(terms_.rbegin()->second); }
  const std::map<Degree, mpq_class>& terms() const { return terms_; }

  /// Adds factor · other.
  Growth& add(const mpq_class& factor, const Growth& other, Degree shift = {}) {
    for (const auto& [degree, coefficient] : other.terms_) {
      const Degree sum{degree.first + shift.first, degree.second + shift.second};
      if ((terms_[sum] += factor * coefficient) == 0) terms_.erase(sum);
    }
    return *this;
  }
  friend Growth operator*(const mpq_class& factor, const Growth& a) {
    return Growth().add(factor, a);
  }
  friend Growth operator*(const Growth& a, const Growth& b) {
    Growth product;
    for (const auto& [degree, coefficient] : a.terms_) product.add(coefficient, b, degree);
    return product;
  }
  friend bool operator==(const Growth& a, const Growth& b) { return a.terms_ == b.terms_; }
  friend bool operator<(Growth a, const Growth& b) { return a.add(-1, b).sign() < 0; }

 private:
  std::map<Degree, mpq_class> terms_;
};

}  // namespace facet::unbounded
