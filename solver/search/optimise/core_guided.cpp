#include "solver/search/optimise/core_guided.hpp"

#include <algorithm>
#include <bit>
#include <unordered_map>
#include <utility>

#include "solver/propagator/int/linear.hpp"

namespace facet {
namespace {

Term linear_term(Wide factor, SignedVar x) {
  return {x.is_negated() ? -factor : factor, x.operand()};
}

}  // namespace

CoreGuidedSearch::CoreGuidedSearch(Tree& tree, LearningSearch& engine, const CostSum& sum)
    : tree_(tree),
      store_(tree.store()),
      engine_(engine),
      objective_(*tree.strategy().objective),
      constant_(sum.constant),

      most_failures_(store_.parameters().count("core.first_failures")),
      room_(8 * std::ssize(sum.terms) + store_.parameters().whole("core.spare_terms")) {
  for (const auto [weight, x] : sum.terms) {
    terms_.push_back({magnitude(weight), SignedVar(x, weight < 0)});
    stratum_ = std::max(stratum_, magnitude(weight) / 2 + 1);
  }
  if (terms_.size() < 2) probe_objective();
}

void CoreGuidedSearch::probe_objective() {
  is_probing_ = true;
  terms_ = {{1, cost()}};
  cores_.clear();
  constant_ = 0;
  stratum_ = 1;
}

Assumptions::Result CoreGuidedSearch::step() {
  const std::vector<Atom> assumed = assumptions();
  const Assumptions::Result ending = engine_.solve_under(
      {.atoms = assumed,
       .most_failures = most_failures_,
       .most_work = most_failures_ * store_.parameters().count("core.failure_work")});
  if (ending != Assumptions::Result::refuted && ending != Assumptions::Result::gave_up)
    return ending;

  std::vector<Atom> core;
  if (ending == Assumptions::Result::refuted) core = engine_.core_of(assumed);
  tree_.return_to_root();
  shrink(core);
  if (is_outsized(core)) core.clear();
  if (tree_.outcome() == Outcome::fixpoint) core.empty() ? ease() : take_core(core);
  if (tree_.outcome() == Outcome::fixpoint) tighten_root();
  return tree_.outcome() == Outcome::fixpoint ? ending
         : tree_.outcome() == Outcome::failed ? Assumptions::Result::exhausted
                                              : Assumptions::Result::stopped;
}

std::vector<Atom> CoreGuidedSearch::assumptions() {
  std::vector<Atom> atoms;
  for (Term& term : terms_) {
    if (term.weight < stratum_ || term.x.fixed()) continue;
    term.stride = std::min(term.stride, (term.x.max() - term.x.min() + 1) / 2);
    atoms.push_back(term.x.at_most(term.x.min() + term.stride - 1));
  }
  // The sums of cores go first. They clash with the terms that they were made from.
  std::ranges::reverse(atoms);
  return atoms;
}

/// A core lists its last assumption first. Made in that order, they often clash sooner.
void CoreGuidedSearch::shrink(std::vector<Atom>& core) {
  for (int round = 0; round < store_.parameters().whole("core.shrink_rounds") && core.size() > 2 &&
                      tree_.outcome() == Outcome::fixpoint;
       ++round) {
    const Assumptions::Result ending = engine_.solve_under(
        {.atoms = core, .most_failures = store_.parameters().count("core.shrink_failures")});
    std::vector<Atom> smaller;
    if (ending == Assumptions::Result::refuted) smaller = engine_.core_of(core);
    tree_.return_to_root();
    if (smaller.empty() || smaller.size() == core.size()) return;
    core = std::move(smaller);
  }
}

/// A core that is far larger than those that wait most likely rests on the demand for a better
/// solution. It would tie up many terms for a gain of one step.
bool CoreGuidedSearch::is_outsized(const std::vector<Atom>& core) const {
  std::size_t total = 0;
  for (const Core& waiting : cores_) total += waiting.xs.size();
  return core.size() * cores_.size() > 4 * total;
}

void CoreGuidedSearch::take_core(const std::vector<Atom>& core) {
  std::unordered_map<VariableId, Atom> assumed;
  for (const Atom atom : core) assumed.emplace(atom.variable, atom);
  std::vector<Term*> members;
  for (Term& term : terms_) {
    if (assumed.contains(term.x.operand().variable().id)) members.push_back(&term);
  }
  if (members.size() == 1) {
    members[0]->stride = saturate(Wide{2} * members[0]->stride);
    return tree_.explore(store_.decide(!core[0]));
  }

  // One of them passes its assumption, by so much more than its least value at the root.
  Core found{{}, beyond, 0, beyond};
  for (const Term* term : members) {
    const Value limit = assumed.at(term->x.operand().variable().id).value;
    const Value most = term->x.is_negated() ? -limit : limit;
    found.xs.push_back(term->x);
    found.weight = std::min(found.weight, term->weight);
    found.least += term->x.min();
    found.stride = std::min(found.stride, most + 1 - term->x.min());
  }
  // The root has meanwhile ruled out one of the assumptions by itself.
  if (found.stride <= 0) return;
  found.least += found.stride;
  for (Term* term : members) term->weight -= found.weight;
  room_ -= std::ssize(members);
  cores_.push_back(std::move(found));
  if (assumptions().empty()) ease();
}

/// For when the assumptions give no core: makes more of them, or else bolder ones less bold.
void CoreGuidedSearch::ease() {
  if (!cores_.empty()) return post_cores();
  if (lower_stratum()) return;
  bool has_strides = false;
  for (Term& term : terms_) {
    has_strides = has_strides || term.stride > 1;
    term.stride = std::max<Value>(1, term.stride / 4);
  }
  if (!has_strides) most_failures_ += most_failures_ / 2;
}

bool CoreGuidedSearch::lower_stratum() {
  Value next = 0;
  for (const Term& term : terms_) {
    if (term.weight < stratum_ && !term.x.fixed()) next = std::max(next, term.weight);
  }
  if (next > 0) stratum_ = next / 2 + 1;
  return next > 0;
}

Value CoreGuidedSearch::least_of(const Core& core) const {
  Value least = 0;
  for (const SignedVar x : core.xs) least += x.min();
  return std::max(least, core.least);
}

void CoreGuidedSearch::post_cores() {
  if (room_ < 0) return probe_objective();
  for (const Core& core : std::exchange(cores_, {})) {
    Wide most = 0;
    for (const SignedVar x : core.xs) most += x.max();
    // Sums of sums could outgrow the range that the first terms were held to.
    if (std::max(magnitude(most), Wide{magnitude(least_of(core))}) >
        largest_value / 4 / std::ssize(terms_)) {
      probe_objective();
      return tree_.take_in_new_constraints();
    }
    const IntVar total(store_.new_variable(Range{least_of(core), static_cast<Value>(most)}));
    std::vector<facet::Term> sum{minus(total)};
    for (const SignedVar x : core.xs) sum.push_back(linear_term(1, x));
    post_sum_equal(Poster(store_, Consistency::bounds), std::move(sum), 0);
    engine_.add_candidate(total.variable());
    const Value stride = std::clamp<Value>((total.max() - total.min()) / 32, 1, 2 * core.stride);
    terms_.push_back({core.weight, SignedVar(total, false), stride});
  }
  std::erase_if(terms_, [](const Term& term) { return term.weight == 0; });
  // The new form of the sum propagates more than the model's, so now and then all searches get it.
  if (std::has_single_bit(++rounds_)) {
    std::vector<facet::Term> sum{linear_term(-1, cost())};
    for (const Term& term : terms_) sum.push_back(linear_term(term.weight, term.x));
    post_sum_at_most(Poster(store_), std::move(sum), -constant_);
  }
  tree_.take_in_new_constraints();
}

/// Imposes the bound, and keeps each term within what is left of the gap.
void CoreGuidedSearch::tighten_root() {
  Wide least = constant_;
  for (const Term& term : terms_) least += Wide{term.weight} * term.x.min();
  for (const Core& core : cores_) least += Wide{core.weight} * least_of(core);
  const Wide slack = cost().max() - least;
  bool consistent = store_.decide(cost().at_least(saturate(least)));
  for (const Term& term : terms_) {
    if (!consistent || term.weight == 0) continue;
    consistent = store_.decide(term.x.at_most(saturate(term.x.min() + slack / term.weight)));
  }
  tree_.explore(consistent);
}

}  // namespace facet
