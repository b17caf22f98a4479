#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "solver/kernel/atom.hpp"

namespace facet {

/// Linear inequalities over views, which propagators tell when bounds creep.
class Inequalities {
 public:
  /// A view: a multiple of one variable plus a constant, as far as its bounds show.
  struct Term {
    Atom at_min;  ///< That the view is at least `min`.
    Wide min;
    Wide max;
  };
  /// Σ terms ≤ bound, given the premises. The ranges are places in the two lists.
  struct Inequality {
    Wide bound;
    std::size_t first_term, end_term;
    std::size_t first_premise, end_premise;
  };

  /// Starts Σ terms ≤ bound. What follows adds to it.
  void start(Wide bound) {
    list_.push_back({bound, terms_.size(), terms_.size(), premises_.size(), premises_.size()});
    for (const Atom condition : conditions_) require(condition);
  }
  void add(const auto& view) { add_term({view.at_least(view.min()), view.min(), view.max()}); }
  void subtract(const auto& view) {
    add_term({view.at_most(view.max()), -Wide{view.max()}, -Wide{view.min()}});
  }
  /// A true atom that the inequality rests on.
  void require(Atom premise) {
    premises_.push_back(premise);
    ++list_.back().end_premise;
  }

  /// Starts x ≤ y.
  void start_order(const auto& x, const auto& y) {
    start(0);
    add(x);
    subtract(y);
  }
  /// Runs `tell` with a true atom as a further premise of all that it starts.
  void assuming(Atom condition, auto&& tell) {
    conditions_.push_back(condition);
    tell();
    conditions_.pop_back();
  }

  std::span<const Inequality> list() const { return list_; }
  std::span<const Term> terms(const Inequality& of) const {
    return std::span(terms_).subspan(of.first_term, of.end_term - of.first_term);
  }
  std::span<const Atom> premises(const Inequality& of) const {
    return std::span(premises_).subspan(of.first_premise, of.end_premise - of.first_premise);
  }

 private:
  void add_term(const Term& term) {
    terms_.push_back(term);
    ++list_.back().end_term;
  }

  std::vector<Inequality> list_;
  std::vector<Term> terms_;
  std::vector<Atom> premises_;
  std::vector<Atom> conditions_;
};

/// Asks a propagator for the inequalities that it enforces right now, if it is one that can tell.
template <class P>
void ask_inequalities(const P& propagator, Inequalities& inequalities) {
  if constexpr (requires { propagator.tell(inequalities); }) propagator.tell(inequalities);
}

}  // namespace facet
