#include "parser/expression_pool.hpp"

#include <algorithm>

#include "parser/capacity.hpp"

namespace facet::parser {
namespace {

constexpr int recent_set_bits = 12;

std::size_t recent_set_index(Ranges<std::int64_t> ranges) {
  constexpr std::uint64_t multiplier = 0x9e3779b97f4a7c15;
  std::uint64_t hash = 0;
  for (const IntRange range : ranges) {
    hash = (hash + static_cast<std::uint64_t>(range.min)) * multiplier;
    hash = (hash + static_cast<std::uint64_t>(range.max)) * multiplier;
  }
  return hash >> (64 - recent_set_bits);
}

}  // namespace

ExpressionPool::ExpressionPool(Model& model)
    : model_(model), recent_sets_(std::size_t{1} << recent_set_bits) {}

template <class T>
Slice ExpressionPool::append(std::vector<T>& pool, std::span<const T> items) {
  const std::uint32_t end = pool_index(model_, pool.size() + items.size());
  const auto size = static_cast<std::uint32_t>(items.size());
  pool.insert(pool.end(), items.begin(), items.end());
  return {end - size, size};
}

Expression ExpressionPool::handle(Kind kind, std::size_t index) const {
  return {kind, false, static_cast<std::int32_t>(pool_index(model_, index))};
}

Expression ExpressionPool::sliced(Kind kind, Slice slice) {
  model_.slices_.push_back(slice);
  return handle(kind, model_.slices_.size() - 1);
}

Expression ExpressionPool::large_integer(std::int64_t value) {
  model_.integers_.push_back(value);
  return handle(Kind::integer, model_.integers_.size() - 1);
}

Expression ExpressionPool::floating(double value) {
  model_.floats_.push_back(value);
  return handle(Kind::floating, model_.floats_.size() - 1);
}

Expression ExpressionPool::int_range(std::int64_t min, std::int64_t max) {
  const IntRange range{min, max};
  if (min <= max) return int_set({&range, 1});
  // An empty index set is printed as written, so its bounds are kept where its empty slice begins.
  const Slice slice = append<IntRange>(model_.int_ranges_, {&range, 1});
  return sliced(Kind::int_set, {slice.begin, 0});
}

Expression ExpressionPool::float_range(double min, double max) {
  const FloatRange range{min, max};
  return float_set({&range, min <= max ? 1U : 0U});
}

Expression ExpressionPool::int_set(Ranges<std::int64_t> ranges) {
  if (ranges.empty()) return int_range(1, 0);
  std::optional<Expression>& recent = recent_sets_[recent_set_index(ranges)];
  if (recent) {
    const Ranges<std::int64_t> known = model_.int_set(*recent);
    if (std::equal(known.begin(), known.end(), ranges.begin(), ranges.end())) return *recent;
  }
  recent = sliced(Kind::int_set, append(model_.int_ranges_, ranges));
  return *recent;
}

Expression ExpressionPool::float_set(Ranges<double> ranges) {
  return sliced(Kind::float_set, append(model_.float_ranges_, ranges));
}

Expression ExpressionPool::set_of(std::span<const Expression> numbers) {
  const auto is_integer = [](Expression number) { return number.kind == Kind::integer; };
  if (std::all_of(numbers.begin(), numbers.end(), is_integer)) {
    int_scratch_.clear();
    for (const Expression number : numbers) {
      int_scratch_.push_back({model_.integer(number), model_.integer(number)});
    }
    normalise(int_scratch_);
    return int_set(int_scratch_);
  }
  float_scratch_.clear();
  for (const Expression number : numbers) {
    const double value =
        is_integer(number) ? static_cast<double>(model_.integer(number)) : model_.floating(number);
    float_scratch_.push_back({value, value});
  }
  normalise(float_scratch_);
  return float_set(float_scratch_);
}

Expression ExpressionPool::union_of(std::span<const Expression> sets) {
  if (sets.front().kind == Kind::int_set) {
    int_scratch_.clear();
    for (const Expression set : sets) append(int_scratch_, model_.int_set(set));
    normalise(int_scratch_);
    return int_set(int_scratch_);
  }
  float_scratch_.clear();
  for (const Expression set : sets) append(float_scratch_, model_.float_set(set));
  normalise(float_scratch_);
  return float_set(float_scratch_);
}

Expression ExpressionPool::intersection(Expression left, Expression right) {
  if (left == right) return left;
  if (left.kind == Kind::int_set) {
    if (contains(model_.int_set(right), model_.int_set(left))) return left;
    intersect(model_.int_set(left), model_.int_set(right), int_scratch_);
    return int_set(int_scratch_);
  }
  if (contains(model_.float_set(right), model_.float_set(left))) return left;
  intersect(model_.float_set(left), model_.float_set(right), float_scratch_);
  return float_set(float_scratch_);
}

std::optional<IntRange> ExpressionPool::as_range(Expression set) const {
  const Slice slice = model_.slices_[Model::index(set)];
  if (slice.size > 1) return std::nullopt;
  return model_.int_ranges_[slice.begin];
}

Slice ExpressionPool::list(std::span<const Expression> expressions) {
  return append(model_.expressions_, expressions);
}

Expression ExpressionPool::array(std::span<const Expression> elements) {
  return sliced(Kind::array, list(elements));
}

Expression ExpressionPool::annotation(Name name, std::span<const Expression> arguments) {
  model_.annotations_.push_back({name, list(arguments)});
  return handle(Kind::annotation, model_.annotations_.size() - 1);
}

}  // namespace facet::parser
