#include <fmt/format.h>

#include <set>

#include "tests/propagator/harness/checks.hpp"
#include "tests/propagator/harness/set_kind.hpp"

namespace facet::harness {
namespace {

/// Some values for each argument.
using Choices = std::vector<std::vector<Value>>;

/// Every set between the bounds, whatever its cardinality, and every integer of the domain.
Choices choices_of(const Posting& posting) {
  Choices choices;
  for (const std::size_t i : posting.instance().unknown_of_argument) {
    const Unknown& unknown = posting.instance().unknowns[i];
    std::vector<Value>& values = choices.emplace_back();
    if (unknown.is_set) {
      const SetVar s = posting.set_of(i);
      values = masks_between(mask_of(to_vector(s.lower())), mask_of(to_vector(s.upper())));
      continue;
    }
    for (const Candidate& candidate : unknown.candidates) {
      if (posting.allows(i, candidate)) values.push_back(candidate.value);
    }
  }
  return choices;
}

/// Calls `visit` on each tuple for which the constraint has this `truth`, until it returns true.
bool find_solution(const Case& tested, bool truth, const Choices& choices, auto&& visit) {
  std::vector<std::size_t> sizes;
  for (const std::vector<Value>& values : choices) sizes.push_back(values.size());
  std::vector<std::size_t> picks(choices.size());
  std::vector<Value> tuple(choices.size());
  do {
    for (std::size_t i = 0; i < tuple.size(); ++i) tuple[i] = choices[i][picks[i]];
    if (tested.holds(tuple) == truth && visit(tuple)) return true;
  } while (advance(picks, sizes));
  return false;
}

/// The intersection and the union.
std::pair<Value, Value> bounds_of(const auto& masks) {
  std::pair<Value, Value> bounds{~Value{0}, 0};
  for (const Value mask : masks) bounds = {bounds.first & mask, bounds.second | mask};
  return bounds;
}

}  // namespace

bool has_solution_in_set_bounds(const Posting& posting, bool truth) {
  return find_solution(posting.instance().tested, truth, choices_of(posting),
                       [](Values /*tuple*/) { return true; });
}

void check_diagrams(const Posting& posting, const std::vector<const Point*>& remaining) {
  const std::vector<Unknown>& unknowns = posting.instance().unknowns;
  for (std::size_t i = 0; i < unknowns.size(); ++i) {
    if (!unknowns[i].is_set) continue;
    const SetVar s = posting.set_of(i);
    const DiagramSet* set = posting.diagrams()->find(s.possible());
    if (set == nullptr) continue;
    std::set<Value> supported;
    for (const Point* point : remaining) {
      const Domain& half = (*point)[index_of(s.possible().id)].half;
      supported.insert(mask_of(to_vector(Intersection(Cache(half), Singleton(s.frame())))));
    }
    const BddManager& bdds = posting.diagrams()->bdds();
    for (const Value mask :
         masks_between(0, mask_of(to_vector(ValuesToRanges(SortedValues(set->elements)))))) {
      Bdd at = set->domain.now;
      while (at > Bdd::always)
        at = (mask & block_of(bdds[at].bit.rank)) != 0 ? bdds[at].high : bdds[at].low;
      if ((at == Bdd::always) != supported.contains(mask)) {
        throw Violation(
            Fault::weaker_than_claimed,
            fmt::format("diagram {} is wrong on {}", i, describe_domain(elements_of(mask))));
      }
    }
  }
}

void check_set_bounds(const Posting& posting, bool truth) {
  const Instance& instance = posting.instance();
  const Choices choices = choices_of(posting);
  std::vector<std::set<Value>> supported(choices.size());
  find_solution(instance.tested, truth, choices, [&](Values tuple) {
    for (std::size_t i = 0; i < tuple.size(); ++i) supported[i].insert(tuple[i]);
    return false;
  });
  for (std::size_t i = 0; i < choices.size(); ++i) {
    if (instance.unknowns[instance.unknown_of_argument[i]].is_set
            ? bounds_of(supported[i]) != bounds_of(choices[i])
            : supported[i].size() != choices[i].size()) {
      throw Violation(Fault::weaker_than_claimed, fmt::format("argument {} could be tighter", i));
    }
  }
}

}  // namespace facet::harness
