#pragma once

#include <deque>
#include <unordered_map>
#include <vector>

#include "solver/kernel/context.hpp"
#include "solver/propagator/diagram/diagram_set.hpp"

namespace facet {

/// A constraint as a diagram on the bits of its operands, which are all different.
struct DiagramRelation {
  Bdd tuples;
  std::vector<DiagramSet*> operands;
};

/// The diagrams of one store, and the steps by which their domains have narrowed since the root.
///
/// No atom can say what a diagram has lost. So a reason walks back through the steps, from the
/// sets that an inference rules out to the atoms that removed them or their supports.
class Diagrams {
 public:
  explicit Diagrams(const Parameters& parameters);

  BddManager& bdds() { return bdds_; }
  /// Null if the variable has none.
  DiagramSet* find(const Variable& variable);
  DiagramSet& keep(DiagramSet set);
  const DiagramRelation& keep(DiagramRelation relation);

  /// Starts a run, with a new allowance of steps. It may collect every diagram that is not kept.
  void begin();

  // Each conjoins a diagram into a domain, in the manner of an update.
  /// `allowed` is what a true atom says.
  [[nodiscard]] bool narrow(Context& context, DiagramSet& set, Bdd allowed, Atom atom);
  /// `allowed` has all that the relation supports.
  [[nodiscard]] bool narrow(Context& context, DiagramSet& set, Bdd allowed,
                            const DiagramRelation& relation);

  /// The reason that the domain has none of the sets `ruled_out()`. The running propagator must
  /// pass its payload on to `explain`.
  Lazy because(Context& context, const DiagramSet& set, auto&& ruled_out) {
    if (!context.explaining()) return {};
    push(context, claims_, claim_count_, Claim{&set, ruled_out(), step_count_});
    return {static_cast<std::uint32_t>(claim_count_ - 1)};
  }
  void explain(Reason& why, std::uint32_t payload);

 private:
  struct Step {
    const DiagramSet* set;
    Bdd before;
    Bdd allowed;
    Atom atom;
    const DiagramRelation* relation;  ///< Null if the atom is its cause.
  };
  /// That after so many steps, the domain has none of some sets.
  struct Claim {
    const DiagramSet* set;
    Bdd ruled_out;
    std::size_t step_count;
  };
  /// A set at some point on the way back, and those outside its domain that are yet to be
  /// explained.
  struct Suspect {
    Bdd domain;
    Bdd ruled_out;
  };

  /// Backtracking restores only the count.
  template <class T>
  static void push(Context& context, std::vector<T>& stack, std::size_t& count, const T& item) {
    stack.resize(count);
    stack.push_back(item);
    context.change(count, count + 1);
  }

  void collect();
  bool take(Context& context, DiagramSet& set, const Step& step);
  Suspect& suspect(const DiagramSet* set);
  void retrace(Reason& why, const Claim& claim);
  void blame_supports(const Step& step, Bdd removed);

  BddManager bdds_;
  std::int64_t steps_a_run_;
  // These three are counts of nodes.
  std::size_t latest_collection_;
  std::size_t earliest_collection_;
  std::size_t collection_due_;
  std::int64_t runs_to_wait_ = 0;
  std::unordered_map<std::uint32_t, DiagramSet> sets_;  ///< By owner.
  std::deque<DiagramRelation> relations_;
  std::vector<Step> steps_;
  std::size_t step_count_ = 0;
  std::vector<Claim> claims_;
  std::size_t claim_count_ = 0;
  std::unordered_map<const DiagramSet*, Suspect> suspects_;
};

}  // namespace facet
