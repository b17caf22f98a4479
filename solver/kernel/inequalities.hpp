#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "solver/kernel/atom.hpp"

namespace facet {

/// Linear inequalities over views, which propagators tell when bounds creep or search stalls.
class Inequalities {
 public:
  /// A view: a multiple of one variable plus a constant, as far as its bounds show.
  struct Term {
    Atom at_min;  ///< That the view is at least `min`.
    Wide min;
    Wide max;
  };
  /// Σ terms ≤ bound wherever the premises hold. The ranges are places in the two lists.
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
  static Term term_of(const auto& view) {
    return {view.at_least(view.min()), view.min(), view.max()};
  }
  /// The factor must be within ±2^62, and 1 for a view that scales.
  void add(const auto& view, Wide factor = 1) {
    if (factor < 0) return subtract(view, -factor);
    add_term({view.at_least(view.min()), factor * view.min(), factor * view.max()});
  }
  void subtract(const auto& view, Wide factor = 1) {
    if (factor < 0) return add(view, -factor);
    add_term({view.at_most(view.max()), -factor * view.max(), -factor * view.min()});
  }
  /// An atom that the inequality rests on. It need not be true yet.
  void require(Atom premise) {
    premises_.push_back(premise);
    ++list_.back().end_premise;
  }

  /// Starts x + gap ≤ y.
  void start_order(const auto& x, const auto& y, Wide gap = 0) {
    start(-gap);
    add(x);
    subtract(y);
  }
  /// Runs `tell` with an atom as a further premise of all that it starts.
  void assuming(Atom condition, auto&& tell) {
    conditions_.push_back(condition);
    tell();
    conditions_.pop_back();
  }

  std::span<const Inequality> list() const { return list_; }
  std::span<const Term> terms(const Inequality& of) const {
    return std::span(terms_).subspan(of.first_term, of.end_term - of.first_term);
  }
  std::span<const Atom> premises() const { return premises_; }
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

/// Values of the variables that meet the differences known so far.
class Point {
 public:
  Wide operator()(const auto& view) const { return value_of(Inequalities::term_of(view)); }
  /// Whether the view has lately moved. A split on any other would hardly tell why it did.
  bool is_suspect(const auto& view) const { return has_moved(view.at_least(view.min()).variable); }

 protected:
  ~Point() = default;

 private:
  virtual Wide value_of(const Inequalities::Term& term) const = 0;
  virtual bool has_moved(VariableId variable) const = 0;
};

/// A propagator that can tell cases: inequalities of which at least one holds, if all their
/// premises do, and these must be true. It picks cases that the point breaks, or else tells none.
template <class P>
concept Splits = requires(const P propagator, const Point& point, Inequalities& cases) {
  propagator.split(point, cases);
};

}  // namespace facet
