#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "solver/lp/program.hpp"

namespace facet::lp {

/// Σ coefficient · column + constant, while a row is being written.
class Sum {
 public:
  Sum() = default;
  explicit Sum(Wide constant) { add(constant); }
  // NOLINTNEXTLINE(google-explicit-constructor): an indicator is a sum of one column.
  Sum(Indicator indicator) { add(1, indicator); }

  Sum& add(Wide constant) {
    constant_ = checked(constant_ + checked(constant));
    return *this;
  }
  Sum& add(Wide factor, ColumnIndex column) {
    if (factor != 0) terms_.emplace_back(column, checked(factor));
    return *this;
  }
  Sum& add(Wide factor, Indicator indicator) {
    return add(factor * indicator.sign, indicator.column).add(factor * indicator.constant);
  }
  Sum& add(Wide factor, const Sum& other) {
    is_too_large_ = is_too_large_ || other.is_too_large_;
    for (const auto& [column, coefficient] : other.terms_)
      add(product(factor, coefficient), column);
    return add(product(factor, other.constant_));
  }
  friend Sum operator+(Sum a, const Sum& b) { return std::move(a.add(1, b)); }
  friend Sum operator-(Sum a, const Sum& b) { return std::move(a.add(-1, b)); }
  friend Sum operator*(Wide factor, const Sum& a) { return std::move(Sum().add(factor, a)); }

  /// That the sum is at most, below or equal to 0. None if its numbers are too large for a row.
  std::optional<Row> as_row(Row::Sense sense) const {
    auto terms = terms_;
    std::ranges::sort(terms);
    Row row{{}, -constant_, sense};
    for (auto term = terms.begin(); term != terms.end();) {
      const ColumnIndex column = term->first;
      Wide coefficient = 0;
      for (; term != terms.end() && term->first == column; ++term) coefficient += term->second;
      if (magnitude(coefficient) > largest_value) return std::nullopt;
      if (coefficient != 0) row.entries.push_back({column, static_cast<Value>(coefficient)});
    }
    return is_too_large_ ? std::nullopt : std::optional(std::move(row));
  }

 private:
  static constexpr Wide largest = Wide{1} << 96;

  Wide checked(Wide number) {
    is_too_large_ = is_too_large_ || magnitude(number) > largest;
    return is_too_large_ ? 0 : number;
  }
  Wide product(Wide a, Wide b) {
    Wide result = 0;
    is_too_large_ = __builtin_mul_overflow(a, b, &result) || is_too_large_;
    return is_too_large_ ? 0 : result;
  }

  std::vector<std::pair<ColumnIndex, Wide>> terms_;
  Wide constant_ = 0;
  bool is_too_large_ = false;
};

}  // namespace facet::lp
