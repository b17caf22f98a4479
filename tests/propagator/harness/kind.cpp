#include "tests/propagator/harness/kind.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

namespace facet::harness {
namespace {

std::vector<Value> values_of(Range range) {
  std::vector<Value> values;
  for (Value value = range.min; value <= range.max; ++value) values.push_back(value);
  return values;
}

Unknown sampled(const Domain& domain, std::vector<Value> samples) {
  for (const Range range : domain) samples.insert(samples.end(), {range.min, range.max});
  std::erase_if(samples, [&](Value value) {
    return std::ranges::none_of(domain, [&](Range range) { return range.contains(value); });
  });
  Unknown unknown = integer_of(std::move(samples));
  unknown.kernel_domains = {domain};
  unknown.is_sampled = true;
  return unknown;
}

}  // namespace

Unknown integer_of(std::vector<Value> values) {
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
  Unknown unknown;
  Domain& domain = unknown.kernel_domains.emplace_back();
  for (const Value value : values) {
    unknown.candidates.push_back({value, {value}});
    if (!domain.empty() && domain.back().max + 1 == value) {
      domain.back().max = value;
    } else {
      domain.push_back({value, value});
    }
  }
  return unknown;
}

Kind integer(Range universe) {
  const auto draw = [universe](Random& random) {
    const Value first = random.within(universe);
    const Value second = random.within(universe);
    const std::size_t shape = random.below(10);
    if (shape == 0) return integer_of({first});
    if (shape == 1 && universe.contains(0)) return integer_of({0, 1});
    if (shape <= 2) return integer_of(values_of(universe));
    if (shape <= 5)
      return integer_of(values_of({std::min(first, second), std::max(first, second)}));
    std::vector<Value> values{first, second};
    for (const Value value : values_of(universe)) {
      if (random.one_in(shape <= 7 ? 2 : 5)) values.push_back(value);
    }
    return integer_of(std::move(values));
  };
  return {"integer", draw, true};
}

Kind near(std::vector<Value> anchors) {
  std::string name = fmt::format("near {}", anchors);
  const auto draw = [anchors = std::move(anchors)](Random& random) {
    std::vector<Value> values;
    for (Value clusters = random.within({1, 3}); clusters > 0; --clusters) {
      const Value anchor = random.pick(anchors);
      for (Value count = random.within({1, 4}); count > 0; --count) {
        const Value value = anchor + random.within({-1, 1});
        values.push_back(std::clamp(value, -largest_value, largest_value));
      }
    }
    return integer_of(std::move(values));
  };
  return {std::move(name), draw, true};
}

Kind extreme() {
  constexpr Value half = Value{1} << 61;
  constexpr Value root = Value{1} << 31;
  return near({0, 0, 2, largest_value, -largest_value, largest_value, -largest_value, half, -half,
               root, -root});
}

Kind wide(Value step) {
  const auto draw = [step](Random& random) {
    Domain domain;
    std::vector<Value> samples;
    for (Value i = -3; i <= 3; ++i) {
      samples.push_back(i * step);
      if (random.one_in(2)) continue;
      const Range run{i * step - random.within({0, 1}), i * step + random.within({0, 1})};
      if (!domain.empty() && random.one_in(2)) {
        domain.back().max = run.max;
      } else {
        domain.push_back(run);
      }
    }
    if (domain.empty()) domain.push_back({-3 * step, 3 * step});
    return sampled(domain, std::move(samples));
  };
  return {"wide", draw, true};
}

Kind unbounded() {
  const auto draw = [](Random& random) {
    Range range{-largest_value, largest_value};
    if (random.one_in(2)) (random.one_in(2) ? range.min : range.max) = random.within({-2, 2});
    return sampled({range}, {1 - largest_value, -2, -1, 0, 1, 2, 4, largest_value - 1});
  };
  return {"unbounded", draw, true};
}

Kind boolean() {
  const auto draw = [](Random& random) {
    return random.one_in(6) ? integer_of({random.within({0, 1})}) : integer_of({0, 1});
  };
  return {"boolean", draw, true};
}

Kind constant(std::vector<Value> choices) {
  return {"", [choices = std::move(choices)](Random& random) {
            return Unknown{{}, {{random.pick(choices), {}}}};
          }};
}

std::vector<Kind> repeated(std::size_t count, const Kind& kind, const std::vector<Kind>& rest) {
  std::vector<Kind> kinds(count, kind);
  kinds.insert(kinds.end(), rest.begin(), rest.end());
  return kinds;
}

}  // namespace facet::harness
