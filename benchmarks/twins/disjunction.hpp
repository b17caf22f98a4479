#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "solver/kernel/context.hpp"

namespace facet::twins {

/// b ↔ x₁ ∨ … ∨ xₙ with the steps of Conjunction, and no negated view.
class DisjunctionTwin {
 public:
  DisjunctionTwin(std::vector<Variable*> xs, Variable& b) : xs_(std::move(xs)), b_(&b) {}

  static constexpr Cost cost() { return Cost::linear; }
  void subscribe(Subscriptions& subscriptions) const {
    for (Variable* x : xs_) subscriptions.add(*x, Event::fixed);
    subscriptions.add(*b_, Event::fixed);
  }

  [[gnu::flatten]] Status propagate(Context& context) {
    if (b_->max == 0) return make_all_false(context);
    const bool is_clause = b_->min == 1;
    std::size_t unfixed = 0;
    for (Variable*& x : xs_) {
      if (x->min != 0) {
        const bool consistent = context.raise_min(*b_, 1, [&](Reason& why) { why.add(truth(x)); });
        std::swap(x, xs_[0]);
        return entailed_unless_failed(consistent);
      }
      if (x->max == 0) continue;
      if (unfixed < 2) std::swap(x, xs_[unfixed]);
      if (++unfixed == 2 && is_clause) return Status::fixpoint;
    }
    if (unfixed == 0) {
      return entailed_unless_failed(
          context.lower_max(*b_, 0, [&](Reason& why) { add_from(why, 0); }));
    }
    if (!is_clause) return Status::fixpoint;
    return entailed_unless_failed(context.raise_min(*xs_[0], 1, [&](Reason& why) {
      why.add(truth(b_));
      add_from(why, 1);
    }));
  }

 private:
  static Atom truth(const Variable* x) { return {x->id, Relation::at_least, 1}; }

  Status make_all_false(Context& context) const {
    for (Variable* x : xs_) {
      if (!context.lower_max(*x, 0, [&](Reason& why) { why.add(!truth(b_)); })) {
        return Status::failed;
      }
    }
    return Status::entailed;
  }

  void add_from(Reason& why, std::size_t first) const {
    for (std::size_t i = first; i < xs_.size(); ++i) why.add(!truth(xs_[i]));
  }

  std::vector<Variable*> xs_;
  Variable* b_;
};

}  // namespace facet::twins
