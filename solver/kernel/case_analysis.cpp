#include "solver/kernel/case_analysis.hpp"

#include <algorithm>

#include "solver/kernel/store.hpp"

namespace facet {
namespace {

constexpr std::size_t no_term = ~std::size_t{0};

}  // namespace

CaseAnalysis::CaseAnalysis(Store& store, std::span<const PropagatorId> propagators,
                           const EarlierBounds& earlier, std::uint64_t budget)
    : store_(store), earlier_(earlier), budget_(budget) {
  std::vector<PropagatorId> resting;
  for (const PropagatorId id : propagators) {
    bool is_wide = false;
    bool is_moving = false;
    for (const Subscriptions::Entry& entry : store.subscriptions_of(id)) {
      ++work_;
      if (entry.variable->fixed() || !store.is_wide(*entry.variable)) continue;
      is_wide = true;
      if (!has_moved(entry.variable->id)) continue;
      is_moving = true;
      if (movers_.size() < store_.parameters().count("cases.shaved_variables") &&
          std::ranges::count(movers_, entry.variable) == 0) {
        movers_.push_back(entry.variable);
      }
    }
    if (!is_wide) continue;
    if (store.can_split(id)) (is_moving ? splitters_ : resting).push_back(id);
    Inequalities inequalities;
    store.ask(id, inequalities);
    for (const Inequalities::Inequality& told : inequalities.list()) read(inequalities, told);
  }
  splitters_.insert(splitters_.end(), resting.begin(), resting.end());
  // Reading is not optional, so the budget is for what follows.
  budget_ += work_;
}

Wide CaseAnalysis::value_of(const Inequalities::Term& term) const {
  const Multiple multiple = store_.multiple_in(term);
  return term.min + multiple.factor * logic_.value_of(*multiple.x) - multiple.min();
}

bool CaseAnalysis::has_moved(VariableId variable) const {
  const Variable& x = store_.variable(variable);
  if (suspects_all_) return store_.is_wide(x);
  const auto before = earlier_.find(&x);
  return (before != earlier_.end() && before->second != x.bounds()) || logic_.value_of(x) != x.min;
}

/// The difference between two terms. Either may be `no_term`.
std::optional<CaseAnalysis::Claim> CaseAnalysis::claim_of(const Inequalities& all,
                                                          const Inequalities::Inequality& told,
                                                          std::size_t first, std::size_t second) {
  const std::span<const Inequalities::Term> terms = all.terms(told);
  std::vector<Atom> premises;
  for (const Atom premise : all.premises(told)) {
    if (store_.holds(premise)) premises.push_back(premise);
  }
  Wide excess = -told.bound;
  for (std::size_t i = 0; i < terms.size(); ++i) {
    excess += terms[i].min;
    if (i != first && i != second) premises.push_back(terms[i].at_min);
  }
  work_ += 2 + premises.size();
  const auto multiple = [&](std::size_t i) {
    return i == no_term ? Multiple{&store_.variable(VariableId{}), 0}
                        : store_.multiple_in(terms[i]);
  };
  const auto difference = difference_of(multiple(first), multiple(second), excess);
  if (!difference) return std::nullopt;
  return Claim{*difference, std::move(premises)};
}

void CaseAnalysis::read(const Inequalities& all, const Inequalities::Inequality& told) {
  std::optional<Atom> condition;
  for (const Atom premise : all.premises(told)) {
    if (store_.holds(premise)) continue;
    if (condition || store_.holds(!premise)) return;
    condition = premise;
  }
  std::vector<std::size_t> wide;
  for (std::size_t i = 0; const Inequalities::Term& term : all.terms(told)) {
    const Variable& x = store_.variable(term.at_min.variable);
    if (!x.fixed() && store_.is_wide(x)) wide.push_back(i);
    ++i;
  }
  if (wide.size() > store_.parameters().count("cases.wide_terms")) return;
  for (std::size_t i = 0; i < wide.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      std::optional<Claim> claim = claim_of(all, told, wide[j], wide[i]);
      if (!claim) continue;
      condition ? conditionals_.push_back({std::move(*claim), *condition})
                : facts_.push_back(std::move(*claim));
    }
  }
}

bool CaseAnalysis::propagate() {
  if (splitters_.empty() && conditionals_.empty()) return true;
  for (const Claim& fact : facts_) {
    if (const auto contradiction = logic_.add(fact.difference, fact.premises, 0)) {
      return impose(Atom::constant(false), *contradiction);
    }
    if (work() > budget_ + 4 * facts_.size()) return true;
  }
  budget_ += 4 * (facts_.size() + conditionals_.size());
  // Search may be stalling on a variable that has no part in its failures.
  for (const bool suspects_all : {false, true}) {
    suspects_all_ = suspects_all;
    if (const auto contradiction = refute(1)) return impose(Atom::constant(false), *contradiction);
  }
  suspects_all_ = false;

  for (const auto& [claim, condition] : conditionals_) {
    // Once the budget is spent, this still finds a cycle, at little cost.
    if (work() > 2 * budget_) break;
    const auto contradiction = refute_case(claim, 1);
    if (contradiction && !impose(!condition, *contradiction)) return false;
  }
  return true;
}

bool CaseAnalysis::shave() {
  if (splitters_.empty()) return true;
  return std::ranges::all_of(movers_, [&](Variable* x) {
    const Range before = earlier_.at(x);
    return (x->min == before.min || shave({x, 1})) && (x->max == before.max || shave({x, -1}));
  });
}

bool CaseAnalysis::shave(Multiple rising) {
  const Multiple zero{&store_.variable(VariableId{}), 0};
  std::optional<Contradiction> best;
  // Every value below `low` is refuted. The first try is the least value, which seldom is.
  Wide low = rising.min();
  Wide high = -(-rising).min();
  for (Wide limit = low; low <= high; limit = low + (high - low) / 2) {
    std::optional<Contradiction> contradiction = refute_case({{rising, zero, -limit}, {}}, 1);
    if (!contradiction && !best) return true;
    contradiction ? low = limit + 1 : high = limit - 1;
    if (contradiction) best = std::move(contradiction);
  }
  const auto bound = static_cast<Value>(rising.factor * low);
  return impose({rising.x->id, rising.factor > 0 ? Relation::at_least : Relation::at_most, bound},
                *best);
}

bool CaseAnalysis::impose(Atom atom, const Contradiction& contradiction) {
  const auto because = [&](Reason& why) {
    for (const Atom premise : contradiction.premises) why.add(premise);
  };
  return atom == Atom::constant(false) ? store_.check(false, because)
                                       : store_.impose(atom, because);
}

/// Empty unless the least solution meets none of the propagator's cases.
std::vector<CaseAnalysis::Claim> CaseAnalysis::broken_cases(PropagatorId id) {
  const std::span<const Subscriptions::Entry> entries = store_.subscriptions_of(id);
  work_ += entries.size();
  const auto is_suspect = [&](Subscriptions::Entry entry) { return has_moved(entry.variable->id); };
  if (std::ranges::none_of(entries, is_suspect)) return {};
  Inequalities cases;
  store_.split(id, *this, cases);
  std::vector<Claim> claims;
  for (const Inequalities::Inequality& told : cases.list()) {
    // A case is held to its first and last open terms, which are those that the others lie between.
    const std::span<const Inequalities::Term> terms = cases.terms(told);
    std::size_t first = no_term;
    std::size_t last = no_term;
    for (std::size_t i = 0; i < terms.size(); ++i) {
      if (terms[i].min != terms[i].max) (first == no_term ? first : last) = i;
    }
    Wide sum = 0;
    for (std::size_t i = 0; i < terms.size(); ++i) {
      sum += i == first || i == last ? value_of(terms[i]) : terms[i].min;
    }
    std::optional<Claim> claim = claim_of(cases, told, first, last);
    if (sum <= told.bound || !claim) return {};
    claims.push_back(std::move(*claim));
  }
  return claims;
}

// NOLINTBEGIN(misc-no-recursion): a parameter limits it.
std::optional<Contradiction> CaseAnalysis::refute(std::uint32_t depth) {
  for (const PropagatorId id : splitters_) {
    if (work() > budget_ || depth > store_.parameters().count("cases.depth") ||
        store_.should_stop())
      break;
    const std::vector<Claim> cases = broken_cases(id);
    if (cases.empty()) continue;
    const DifferenceLogic::Mark mark = logic_.mark();
    std::optional<Contradiction> contradiction = refute_all(cases, depth);
    logic_.undo(mark);
    return contradiction;
  }
  return std::nullopt;
}

std::optional<Contradiction> CaseAnalysis::refute_all(const std::vector<Claim>& cases,
                                                      std::uint32_t depth) {
  Contradiction all;
  for (const Claim& claim : cases) {
    std::optional<Contradiction> contradiction = refute_case(claim, depth);
    // One that needs none of these cases refutes the others too.
    if (!contradiction || !contradiction->depths.contains(depth)) return contradiction;
    work_ += all.premises.size() + contradiction->premises.size();
    all.merge(*contradiction);
    all.merge({claim.premises, {}});
    // The later cases need not cover this one again.
    if (const auto clash = logic_.add(!claim.difference, {}, depth)) {
      all.merge(*clash);
      break;
    }
  }
  all.depths.erase(depth);
  return all;
}

std::optional<Contradiction> CaseAnalysis::refute_case(const Claim& claim, std::uint32_t depth) {
  const DifferenceLogic::Mark mark = logic_.mark();
  std::optional<Contradiction> contradiction = logic_.add(claim.difference, claim.premises, depth);
  // If nothing moved, the same split would follow for ever.
  if (!contradiction && logic_.mark().raises != mark.raises) contradiction = refute(depth + 1);
  logic_.undo(mark);
  return contradiction;
}
// NOLINTEND(misc-no-recursion)

}  // namespace facet
