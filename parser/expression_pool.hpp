#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "parser/model.hpp"
#include "parser/ranges.hpp"

namespace facet::parser {

/// Stores values in a Model's pools and returns their handles. A span passed in must not point into
/// those pools, since they move as they grow.
class ExpressionPool {
 public:
  explicit ExpressionPool(Model& model);

  static Expression boolean(bool value) { return {Kind::boolean, true, value ? 1 : 0}; }
  Expression integer(std::int64_t value) {
    const auto small = static_cast<std::int32_t>(value);
    return small == value ? Expression{Kind::integer, true, small} : large_integer(value);
  }
  Expression floating(double value);

  /// `min..max`, which is empty if `max < min`.
  Expression int_range(std::int64_t min, std::int64_t max);
  Expression float_range(double min, double max);
  /// The set of these normalised ranges.
  Expression int_set(Ranges<std::int64_t> ranges);
  Expression float_set(Ranges<double> ranges);
  /// The set of these integers and floats, in any order. One float makes it a float set.
  Expression set_of(std::span<const Expression> numbers);
  /// The union of one or more sets of one kind.
  Expression union_of(std::span<const Expression> sets);
  /// The intersection of two sets of one kind.
  Expression intersection(Expression left, Expression right);
  /// An int_set as one range, or nothing if it has holes. An empty range keeps its written bounds.
  std::optional<IntRange> as_range(Expression set) const;

  Slice list(std::span<const Expression> expressions);
  Expression array(std::span<const Expression> elements);
  Expression annotation(Name name, std::span<const Expression> arguments);
  /// The handle of entry `index` in the pool of this kind.
  Expression handle(Kind kind, std::size_t index) const;

 private:
  Expression large_integer(std::int64_t value);
  Expression sliced(Kind kind, Slice slice);
  template <class T>
  Slice append(std::vector<T>& pool, std::span<const T> items);

  Model& model_;
  /// Integer sets by hash, the latest winning. Most variables repeat one of a few domains.
  std::vector<std::optional<Expression>> recent_sets_;
  std::vector<IntRange> int_scratch_;
  std::vector<FloatRange> float_scratch_;
};

}  // namespace facet::parser
