#include "solver/propagator/diagram/relation.hpp"

#include <span>

namespace facet {
namespace {

/// Any relation, domain consistent, in O(n log n) products of diagrams for n operands.
/// Source: Hawkins, Lagoon and Stuckey, "Solving Set Constraint Satisfaction Problems using
/// ROBDDs".
class DiagramPropagator {
 public:
  DiagramPropagator(std::shared_ptr<Diagrams> diagrams, const DiagramRelation& relation)
      : diagrams_(std::move(diagrams)), relation_(&relation) {}

  static constexpr Cost cost() { return Cost::heavy; }

  void subscribe(Subscriptions& subscriptions) const {
    for (const DiagramSet* set : relation_->operands)
      subscriptions.add(*set->variable, Event::domain);
  }

  Status propagate(Context& context) const {
    diagrams_->begin();
    try {
      if (!project(context, relation_->tuples, relation_->operands)) return Status::failed;
    } catch (const BddTooLarge&) {
      return Status::entailed;  // Below this node, the constraint has only its own propagator.
    }
    // A unary constraint is now part of the domain.
    return relation_->operands.size() == 1 ? Status::entailed : Status::fixpoint;
  }

  void explain(Reason& why, const Past& /*past*/, std::uint32_t payload) const {
    diagrams_->explain(why, payload);
  }

 private:
  using Operands = std::span<DiagramSet* const>;

  /// Narrows each operand to its part of `tuples`, which speaks of no others.
  // NOLINTNEXTLINE(misc-no-recursion): it halves the operands.
  bool project(Context& context, Bdd tuples, Operands operands) const {
    if (operands.size() == 1) return diagrams_->narrow(context, *operands[0], tuples, *relation_);
    const Operands left = operands.first(operands.size() / 2);
    const Operands right = operands.subspan(left.size());
    return project(context, eliminate(tuples, right), left) &&
           project(context, eliminate(tuples, left), right);
  }

  Bdd eliminate(Bdd tuples, Operands operands) const {
    for (const DiagramSet* set : operands) {
      tuples = diagrams_->bdds().exists(set->owner(), tuples, set->domain.now);
    }
    return tuples;
  }

  std::shared_ptr<Diagrams> diagrams_;
  const DiagramRelation* relation_;
};

Bdd on_terms(Poster poster, Formula& formula, Bdd holds) {
  if (poster.is_negated()) holds = formula.bdds().negation(holds);
  if (poster.mode() == Poster::Mode::outright) return holds;
  const Bdd otherwise =
      poster.mode() == Poster::Mode::implied ? Bdd::always : formula.bdds().negation(holds);
  const Literal b = poster.literal();
  return formula.select(b.operand(), [&](Value value) {
    return (value == 1) == b.is_positive() ? holds : otherwise;
  });
}

}  // namespace

void post_formula(Poster poster, const std::shared_ptr<Diagrams>& diagrams,
                  const std::function<Bdd(Formula&)>& build) {
  if (poster.mode() == Poster::Mode::ignored) return;
  Store& store = poster.store();
  Formula formula(*diagrams);
  Bdd tuples = Bdd::always;
  diagrams->begin();
  try {
    tuples = on_terms(poster, formula, build(formula));
  } catch (const BddTooLarge&) {
    return;
  }
  store.require(tuples != Bdd::never);
  if (tuples == Bdd::never || tuples == Bdd::always) return;
  const DiagramRelation& relation = diagrams->keep(DiagramRelation{tuples, formula.operands()});
  store.post(DiagramPropagator(diagrams, relation));
}

}  // namespace facet
