#include "tests/propagator/harness/set_kind.hpp"

#include <algorithm>
#include <array>
#include <unordered_map>

#include "solver/iter/cache.hpp"
#include "solver/iter/set_operations.hpp"

namespace facet::harness {
namespace {

// clang-format off
constexpr auto blocks = std::to_array<Range>({
    {-900, -5}, {-4, -4}, {-3, -3}, {-2, -2}, {-1, -1}, {0, 0}, {1, 1}, {2, 2}, {3, 3}, {4, 4},
    {5, 999}, {1000, 1000}, {1001, 1900}});
// clang-format on

Value size_of(Value mask) { return count_values(Cache(elements_of(mask))); }

/// Keeps each block with a chance of `quarters` in four.
Value part_of(Value mask, std::size_t quarters, Random& random) {
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    if (random.below(4) >= quarters) mask &= ~(Value{1} << i);
  }
  return mask;
}

Unknown draw_set(Value universe, Random& random) {
  const Value upper = random.one_in(16) ? 0 : part_of(universe, 2 + random.below(3), random);
  const Value lower = random.one_in(10) ? upper : part_of(upper, random.below(2), random);
  Range sizes{0, size_of(upper)};
  if (random.one_in(3)) {
    const Value first = size_of(lower | part_of(upper, 2, random));
    const Value second = size_of(lower | part_of(upper, 2, random));
    sizes = {std::min(first, second), std::max(first, second)};
  }
  Unknown unknown{.kernel_domains = {elements_of(upper), elements_of(lower), {sizes}},
                  .candidates = {},
                  .is_set = true};
  for (const Value mask : masks_between(lower, upper)) {
    if (sizes.contains(size_of(mask))) unknown.candidates.push_back({mask, {}});
  }
  return unknown;
}

}  // namespace

Value block_of(Value value) { return mask_of({{value, value}}); }

Value mask_of(const Domain& values) {
  Value mask = 0;
  for (const Range run : values) {
    for (std::size_t i = 0; i < blocks.size(); ++i) {
      if (!overlap(run, blocks[i]).empty()) mask |= Value{1} << i;
    }
  }
  return mask;
}

Domain elements_of(Value mask) {
  Domain elements;
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    if ((mask >> i & 1) == 0) continue;
    if (!elements.empty() && elements.back().max + 1 == blocks[i].min) {
      elements.back().max = blocks[i].max;
    } else {
      elements.push_back(blocks[i]);
    }
  }
  return elements;
}

model::IntSet as_set(Value mask) {
  static std::unordered_map<Value, Domain> known;
  const auto [entry, is_new] = known.try_emplace(mask);
  if (is_new) entry->second = elements_of(mask);
  return entry->second;
}

std::vector<model::IntSet> as_sets(std::span<const Value> masks) {
  std::vector<model::IntSet> sets(masks.size());
  std::ranges::transform(masks, sets.begin(), as_set);
  return sets;
}

std::vector<Value> masks_between(Value lower, Value upper) {
  const Value open = upper & ~lower;
  std::vector<Value> masks{lower};
  for (Value part = open; part != 0; part = (part - 1) & open) masks.push_back(lower | part);
  return masks;
}

Kind set(Range universe) {
  return {"set", [mask = mask_of({universe})](Random& random) { return draw_set(mask, random); }};
}

Kind wide_set() {
  // Single values beside the long blocks show a reason that speaks for only a part of a run.
  const auto draw = [mask = mask_of({{-5, -5}, {4, 1001}})](Random& random) {
    Unknown unknown = draw_set(mask, random);
    unknown.is_sampled = true;
    return unknown;
  };
  return {"wide set", draw};
}

}  // namespace facet::harness
