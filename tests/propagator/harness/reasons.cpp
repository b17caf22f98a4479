#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <set>

#include "tests/propagator/harness/checks.hpp"

namespace facet::harness {
namespace {

std::vector<Atom> premises_from(const Store& store, const auto& explain) {
  // A new one would clear its room for each reason.
  static Stack<Atom> premises;
  premises.truncate(0);
  Reason why(store.log(), premises);
  explain(why);
  return {premises.items().begin(), premises.items().end()};
}

/// What analysis may need of an inference: all of it, or a weaker bound that was new too. Of a long
/// step it takes both ends and the middle.
std::vector<Inference> needs_of(const Inference& inference) {
  std::vector<Inference> needs{inference};
  if (inference.atom.relation >= Relation::equal) return needs;
  const Value direction = inference.atom.relation == Relation::at_least ? 1 : -1;
  const Value step = (inference.atom.value - inference.other) * direction;
  for (const Value part : std::set<Value>{1, 2, 3, step / 2, step - 3, step - 2, step - 1}) {
    if (part < 1 || part >= step) continue;
    needs.emplace_back(inference).atom.value = inference.other + part * direction;
  }
  return needs;
}

/// What the log has said of one variable so far. A bound does not skip holes until the log says so,
/// or else an entry could pass as its own premise.
class Knowledge {
 public:
  explicit Knowledge(const Domain& root)
      : bounds_{root.front().min, root.back().max}, values_(root) {}

  bool entails(Atom atom) const {
    if (atom.relation == Relation::at_least) return bounds_.min >= atom.value;
    if (atom.relation == Relation::at_most) return bounds_.max <= atom.value;
    if (atom.relation == Relation::equal) {
      return assigned_ == atom.value || bounds_ == Range{atom.value, atom.value};
    }
    return std::ranges::none_of(values_, [&](Range run) { return run.contains(atom.value); });
  }

  void learn(const Inference& inference) {
    const Value value = inference.atom.value;
    switch (inference.atom.relation) {
      case Relation::at_least:
        bounds_.min = value;
        return remove({-beyond, value - 1});
      case Relation::at_most:
        bounds_.max = value;
        return remove({value + 1, beyond});
      case Relation::equal:
        assigned_ = value;
        return;
      case Relation::not_equal:
        return remove({value, inference.other});
    }
  }

  bool matches(const Domain& domain) const {
    return values_ == domain && bounds_ == Range{domain.front().min, domain.back().max};
  }

 private:
  void remove(Range gap) {
    Domain kept;
    for (const Range run : values_) {
      if (run.min < gap.min) kept.push_back({run.min, std::min(run.max, gap.min - 1)});
      if (run.max > gap.max) kept.push_back({std::max(run.min, gap.max + 1), run.max});
    }
    values_ = std::move(kept);
  }

  Range bounds_;
  Domain values_;
  std::optional<Value> assigned_;
};

bool concludes(const Inference& inference, const Point& point) {
  const Atom atom = inference.atom;
  if (atom.relation != Relation::not_equal) return satisfies(point, atom);
  return !point[index_of(atom.variable)].meets({atom.value, inference.other});
}

/// A null `inference` stands for the conflict, which no solution meets.
void check_reason(const std::vector<Atom>& premises, const Inference* inference,
                  const std::vector<Knowledge>& known, const std::vector<Point>& solutions) {
  const auto describe = [&] {
    std::string text = inference == nullptr ? "conflict" : describe_atom(inference->atom);
    text += " because";
    for (const Atom premise : premises) text += " " + describe_atom(premise);
    return text;
  };
  for (const Atom premise : premises) {
    if (known[index_of(premise.variable)].entails(premise)) continue;
    throw Violation(Fault::untrue_premise,
                    fmt::format("{}, but {} was not true", describe(), describe_atom(premise)));
  }
  for (const Point& solution : solutions) {
    if (inference != nullptr && concludes(*inference, solution)) continue;
    if (std::ranges::all_of(premises, [&](Atom atom) { return satisfies(solution, atom); })) {
      throw Violation(Fault::weak_reason, describe() + ", but not in" + describe_point(solution));
    }
  }
}

}  // namespace

void check_log(const Posting& posting, const Domains& root, const std::vector<Point>& solutions,
               bool has_failed, Counts& counts) {
  const Store& store = posting.store();
  std::vector<Knowledge> known(root.begin(), root.end());
  // Earlier levels are explained again, as analysis asks long after the domains have moved on.
  for (Position at = at_root + 1; at < store.log().size(); ++at) {
    const Inference& inference = store.log()[at];
    if (inference.cause.kind != Cause::Kind::decision) {
      for (const Inference& need : needs_of(inference)) {
        const auto explain = [&](Reason& why) { store.explain(at, need.atom, why); };
        check_reason(premises_from(store, explain), &need, known, solutions);
        ++counts.reasons;
      }
    }
    known[index_of(inference.atom.variable)].learn(inference);
  }
  const Domains domains = posting.domains();
  for (std::size_t i = 0; i < domains.size(); ++i) {
    if (known[i].matches(domains[i])) continue;
    throw Violation(Fault::log_differs, fmt::format("the log does not give the domain of x{}", i));
  }
  if (has_failed) {
    const auto explain = [&](Reason& why) { store.explain_conflict(why); };
    check_reason(premises_from(store, explain), nullptr, known, solutions);
    ++counts.conflicts;
  }
}

}  // namespace facet::harness
