#include "solver/propagator/diagram/diagrams.hpp"

#include <algorithm>
#include <span>

namespace facet {

Diagrams::Diagrams(const Parameters& parameters)
    : bdds_(parameters.count("diagram.most_nodes")),
      steps_a_run_(parameters.whole("diagram.most_steps")),
      latest_collection_(parameters.count("diagram.most_nodes") / 4 * 3),
      earliest_collection_(
          std::min(parameters.count("diagram.least_collected"), latest_collection_)),
      collection_due_(earliest_collection_) {}

DiagramSet* Diagrams::find(const Variable& variable) {
  const auto known = sets_.find(index_of(variable.id));
  return known == sets_.end() ? nullptr : &known->second;
}

DiagramSet& Diagrams::keep(DiagramSet set) {
  const std::uint32_t owner = set.owner();
  return sets_.emplace(owner, std::move(set)).first->second;
}

const DiagramRelation& Diagrams::keep(DiagramRelation relation) {
  return relations_.emplace_back(std::move(relation));
}

void Diagrams::begin() {
  bdds_.allow(steps_a_run_);
  if (--runs_to_wait_ < 0 && bdds_.node_count() >= collection_due_) collect();
}

void Diagrams::collect() {
  std::vector<Bdd> roots;
  for (const auto& [owner, set] : sets_)
    roots.insert(roots.end(), {set.domain.now, set.domain.at_root});
  for (const DiagramRelation& relation : relations_) roots.push_back(relation.tuples);
  for (const Step& step : std::span(steps_).first(step_count_)) {
    roots.insert(roots.end(), {step.before, step.allowed});
  }
  for (const Claim& claim : std::span(claims_).first(claim_count_))
    roots.push_back(claim.ruled_out);
  bdds_.collect(roots);
  const std::size_t kept = bdds_.node_count();
  collection_due_ = std::clamp(2 * kept, earliest_collection_, latest_collection_);
  // With little to free, collecting at every run would take all the time.
  runs_to_wait_ = 3 * kept > 2 * latest_collection_ ? static_cast<std::int64_t>(kept / 64) : 0;
}

bool Diagrams::narrow(Context& context, DiagramSet& set, Bdd allowed, Atom atom) {
  return take(context, set, {&set, set.domain.now, allowed, atom, nullptr});
}

bool Diagrams::narrow(Context& context, DiagramSet& set, Bdd allowed,
                      const DiagramRelation& relation) {
  return take(context, set, {&set, set.domain.now, allowed, {}, &relation});
}

bool Diagrams::take(Context& context, DiagramSet& set, const Step& step) {
  const Bdd narrowed = bdds_.both(set.domain.now, step.allowed);
  if (narrowed == set.domain.now) return true;
  if (context.level() == 0) {
    set.domain.at_root = narrowed;
  } else {
    push(context, steps_, step_count_, step);
  }
  context.save(set.domain);
  set.domain.now = narrowed;
  context.notify(*set.variable);
  return narrowed != Bdd::never ||
         context.check(false, because(context, set, [] { return Bdd::always; }));
}

void Diagrams::explain(Reason& why, std::uint32_t payload) {
  const Claim& claim = claims_[payload];
  begin();
  try {
    retrace(why, claim);
  } catch (const BddTooLarge&) {
    for (const Step& step : std::span(steps_).first(claim.step_count)) why.add(step.atom);
  }
}

Diagrams::Suspect& Diagrams::suspect(const DiagramSet* set) {
  return suspects_.try_emplace(set, Suspect{set->domain.now, Bdd::never}).first->second;
}

void Diagrams::retrace(Reason& why, const Claim& claim) {
  suspects_.clear();
  for (std::size_t i = step_count_; i-- > claim.step_count;) {
    suspect(steps_[i].set).domain = steps_[i].before;
  }
  suspect(claim.set).ruled_out = claim.ruled_out;
  for (std::size_t i = claim.step_count; i-- > 0;) {
    const Step& step = steps_[i];
    auto& [domain, ruled_out] = suspect(step.set);
    domain = step.before;
    const Bdd removed = bdds_.both(ruled_out, step.before);
    if (removed == Bdd::never) continue;
    if (step.relation == nullptr) {
      why.add(step.atom);
      ruled_out = bdds_.both(ruled_out, step.allowed);
    } else {
      ruled_out = bdds_.without(ruled_out, removed);
      blame_supports(step, removed);
    }
  }
}

/// Each tuple with a removed set has an operand outside its domain. The first of those is blamed,
/// unless the root rules the tuple out.
void Diagrams::blame_supports(const Step& step, Bdd removed) {
  std::vector<DiagramSet*> others = step.relation->operands;
  std::erase(others, step.set);
  Bdd tuples = bdds_.exists(step.set->owner(), step.relation->tuples, removed);
  for (auto other = others.begin(); other != others.end(); ++other) {
    Bdd supports = tuples;
    for (const DiagramSet* later : std::span(other + 1, others.end())) {
      supports = bdds_.exists(later->owner(), supports, later->domain.at_root);
    }
    auto& [domain, ruled_out] = suspect(*other);
    ruled_out = bdds_.either(ruled_out, bdds_.without(supports, domain));
    tuples = bdds_.exists((*other)->owner(), tuples, domain);
  }
}

}  // namespace facet
