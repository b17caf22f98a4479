#include <fmt/format.h>

#include <algorithm>

#include "tests/propagator/harness/checks.hpp"

namespace facet::harness {
namespace {

/// The least and greatest value of each argument.
using Box = std::vector<Range>;

[[noreturn]] void unsupported(const std::string& what) {
  throw Violation(Fault::weaker_than_claimed, "no support for " + what);
}

Box box_of(const Posting& posting) {
  Box box;
  for (const std::size_t i : posting.instance().unknown_of_argument) {
    Range& hull = box.emplace_back(Range{1, 0});
    for (const Candidate& candidate : posting.instance().unknowns[i].candidates) {
      if (posting.allows(i, candidate)) {
        hull = {hull.empty() ? candidate.value : std::min(hull.min, candidate.value),
                hull.empty() ? candidate.value : std::max(hull.max, candidate.value)};
      }
    }
  }
  return box;
}

bool is_single(Range range) { return range.min == range.max; }

/// The residual is linear in each argument, so its extremes are at corners.
bool has_real_solution(const Case& tested, const Box& box) {
  std::vector<std::size_t> sizes;
  for (const Range range : box) sizes.push_back(is_single(range) ? 1 : 2);
  std::vector<std::size_t> corner(box.size());
  std::vector<Value> values(box.size());
  bool reaches_down = false;
  bool reaches_up = false;
  do {
    for (std::size_t i = 0; i < box.size(); ++i) values[i] = corner[i] ? box[i].max : box[i].min;
    const Wide residual = tested.residual(values);
    reaches_down = reaches_down || residual <= 0;
    reaches_up = reaches_up || residual >= 0;
  } while (!(reaches_down && reaches_up) && advance(corner, sizes));
  return reaches_down && reaches_up;
}

/// A box too large to enumerate gets the benefit of the doubt.
bool has_integer_solution(const Case& tested, bool truth, const Box& box) {
  constexpr Value most_points = 100'000;
  std::vector<std::size_t> sizes;
  Value points = 1;
  for (const Range range : box) {
    sizes.push_back(range.max - range.min + 1);
    points = saturated_product(points, static_cast<Value>(sizes.back()));
  }
  if (points > most_points) return true;
  std::vector<std::size_t> offsets(box.size());
  std::vector<Value> values(box.size());
  do {
    for (std::size_t i = 0; i < box.size(); ++i) {
      values[i] = box[i].min + static_cast<Value>(offsets[i]);
    }
    if (tested.holds(values) == truth) return true;
  } while (advance(offsets, sizes));
  return false;
}

bool has_solution(const Case& tested, bool truth, Strength strength, const Box& box) {
  return strength == Strength::real_bounds ? has_real_solution(tested, box)
                                           : has_integer_solution(tested, truth, box);
}

void check_bounds(const Case& tested, bool truth, Strength strength, const Box& box) {
  for (std::size_t i = 0; i < box.size(); ++i) {
    for (const Value bound : {box[i].min, box[i].max}) {
      Box face = box;
      face[i] = {bound, bound};
      if (!has_solution(tested, truth, strength, face)) {
        unsupported(fmt::format("the bound {} of argument {}", bound, i));
      }
    }
  }
}

void check_support(const std::vector<const Point*>& remaining, Atom atom) {
  if (std::ranges::none_of(remaining, [&](const Point* p) { return satisfies(*p, atom); })) {
    unsupported(describe_atom(atom));
  }
}

void check_domains(const Posting& posting, const std::vector<const Point*>& remaining) {
  for (const std::size_t i : posting.instance().unknown_of_argument) {
    for (const Variable* x : posting.variables_of(i)) {
      // For a half of a set, "= v" is that it keeps v, and so the same check serves.
      for (const Range run : to_vector(DomainRanges(*x))) {
        for (Value value = run.min; value <= run.max; ++value) {
          check_support(remaining, {x->id, Relation::equal, value});
        }
      }
    }
  }
}

/// What is claimed for the constraint if `truth`, and otherwise for its negation.
Strength claim_for(const Instance& instance, bool truth, const Box& box) {
  const Case& tested = instance.tested;
  Strength strength = truth ? tested.claim : tested.negation_claim;
  if (truth && tested.claimed_when && !tested.claimed_when(box)) {
    strength = std::min(strength, Strength::forward_checking);
  }
  if (instance.has_literal() && instance.unknowns[instance.control].candidates.size() > 1) {
    strength = std::min(strength, tested.conditional_claim);
  }
  // A propagator that sees only the bounds of a diagram can claim no more than those.
  if (instance.has_diagram() && !tested.prunes_diagrams && strength != Strength::set_bounds)
    return Strength::none;
  // The residual says nothing of the negation.
  return !truth && strength == Strength::real_bounds ? Strength::forward_checking : strength;
}

/// The arguments are as consistent as claimed with the constraint having this `truth`.
bool check_enforced(const Posting& posting, bool truth, const Box& box,
                    const std::vector<const Point*>& remaining) {
  const Strength strength = claim_for(posting.instance(), truth, box);
  if (strength == Strength::none || box.empty()) return false;
  if (strength == Strength::set_bounds) {
    check_set_bounds(posting, truth);
    return true;
  }
  if (strength == Strength::real_bounds || strength == Strength::bounds) {
    check_bounds(posting.instance().tested, truth, strength, box);
    return true;
  }
  if (strength == Strength::forward_checking &&
      !std::all_of(box.begin(), box.end() - 1, is_single)) {
    return false;
  }
  check_domains(posting, remaining);
  return true;
}

/// `literal` would be false by now if the constraint could not have this `truth`.
void check_possible(const Posting& posting, Atom literal, bool truth, const Box& box,
                    const std::vector<const Point*>& remaining) {
  const Strength strength = claim_for(posting.instance(), truth, box);
  if (strength == Strength::domain || std::ranges::all_of(box, is_single)) {
    check_support(remaining, literal);
  } else if (strength == Strength::set_bounds) {
    if (!has_solution_in_set_bounds(posting, truth)) unsupported(describe_atom(literal));
  } else if (strength >= Strength::real_bounds &&
             !has_solution(posting.instance().tested, truth, strength, box)) {
    unsupported(describe_atom(literal));
  }
}

}  // namespace

void check_claim(const Posting& posting, const std::vector<const Point*>& remaining,
                 Counts& counts) {
  const Instance& instance = posting.instance();
  if (instance.is_sampled()) return;
  if (instance.tested.prunes_diagrams) check_diagrams(posting, remaining);
  if (instance.shares_variable()) return;
  const Box box = box_of(posting);
  const Mode mode = instance.mode;
  const bool is_equivalent = mode.link == Mode::Link::equivalent;
  const Atom literal =
      instance.has_literal()
          ? Literal(BoolVar(*posting.variables_of(instance.control)[0]), mode.is_positive).atom()
          : Atom::constant(true);
  if (posting.store().holds(literal)) {
    counts.claims += check_enforced(posting, !mode.is_negated, box, remaining) ? 1 : 0;
  } else if (!posting.store().holds(!literal)) {
    check_possible(posting, literal, !mode.is_negated, box, remaining);
    if (is_equivalent) check_possible(posting, !literal, mode.is_negated, box, remaining);
    ++counts.claims;
  } else if (is_equivalent) {
    counts.claims += check_enforced(posting, mode.is_negated, box, remaining) ? 1 : 0;
  }
}

}  // namespace facet::harness
