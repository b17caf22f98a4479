#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>

#include "solver/kernel/store.hpp"
#include "solver/model/consistency.hpp"
#include "solver/model/errors.hpp"
#include "solver/propagator/reification.hpp"
#include "solver/view/bool.hpp"

namespace facet {

/// Cuts a view down while posting. False if that makes the store infeasible.
bool confine(Store& store, const BoundsView auto& x, Range range) {
  const bool consistent = x.raise_min(store, range.min, unconditionally) &&
                          x.lower_max(store, range.max, unconditionally);
  store.require(consistent);
  return consistent;
}

/// Where a post function puts its constraint, and on what terms: outright, negated, implied by a
/// literal or equivalent to one. So one post function serves a builtin, its `_imp` and its `_reif`.
class Poster {
 public:
  enum class Mode : std::uint8_t { outright, implied, equivalent, ignored };

  explicit Poster(Store& store, Consistency consistency = Consistency::any)
      : store_(&store),
        literal_(BoolVar(store.variable(VariableId{}))),
        consistency_(consistency) {}

  // These two apply to a poster that is neither conditional nor negated.
  Poster implied_by(Literal b) const {
    return with(b.is_true() ? Mode::outright : b.is_false() ? Mode::ignored : Mode::implied, b);
  }
  Poster equivalent_to(Literal b) const {
    return b.is_true() ? *this : b.is_false() ? negated() : with(Mode::equivalent, b);
  }
  /// Takes a constraint and posts its negation on the same terms.
  Poster negated() const {
    if (mode_ == Mode::equivalent) return with(mode_, facet::negated(literal_));
    Poster result = *this;
    result.is_negated_ = !is_negated_;
    return result;
  }

  Store& store() const { return *store_; }
  Consistency consistency() const { return consistency_; }
  Mode mode() const { return mode_; }
  Literal literal() const { return literal_; }
  /// Never in `equivalent` mode, where the literal is negated instead.
  bool is_negated() const { return is_negated_; }
  /// Whether the constraint is simply to hold.
  bool is_plain() const { return mode_ == Mode::outright && !is_negated_; }

  /// For a constraint that has no other form.
  void require_plain() const {
    if (!is_plain()) throw ArgumentError("this constraint cannot be reified");
  }

  /// Posts a constraint that is known to be true or false.
  void post_truth(bool holds) const {
    const bool is_met = holds != is_negated_;
    if (mode_ == Mode::outright) store_->require(is_met);
    if (mode_ == Mode::equivalent || (mode_ == Mode::implied && !is_met)) {
      store_->require(literal_.set(*store_, is_met, unconditionally));
    }
  }

  /// Whether `post_atoms` may be used.
  bool takes_clauses() const { return store_->clause_engine() != nullptr; }
  /// Posts a conjunction of atoms as clauses, which wake only when they must and explain for free.
  void post_atoms(std::span<const Atom> conjuncts) const;
  void post_atom(Atom atom) const { post_atoms({&atom, 1}); }

  /// Each callable makes a propagator: for the constraint, and for its negation.
  template <class Make, class MakeNegation>
  void post(Make&& make, MakeNegation&& make_negation) const {
    if (mode_ == Mode::equivalent) return store_->post(Reified(literal_, make(), make_negation()));
    is_negated_ ? post_one_way(make_negation()) : post_one_way(make());
  }

  /// As `post`, for an instance that is only worth compiling for `outright` mode.
  template <class Make, class MakeNegation>
  void post_outright(Make&& make, MakeNegation&& make_negation) const {
    is_negated_ ? store_->post(make_negation()) : store_->post(make());
  }

  /// For `outright` and `implied` mode, with any negation already applied to `constraint`.
  template <Refutable C>
  void post_one_way(C constraint) const {
    if (mode_ == Mode::outright) store_->post(std::move(constraint));
    // NOLINTNEXTLINE(bugprone-use-after-move): the modes exclude each other.
    if (mode_ == Mode::implied) store_->post(Implied<C>(literal_, std::move(constraint)));
  }

 private:
  Poster with(Mode mode, Literal b) const {
    Poster result = *this;
    result.mode_ = mode;
    result.literal_ = b;
    return result;
  }

  Store* store_;
  Literal literal_;
  Consistency consistency_;
  Mode mode_ = Mode::outright;
  bool is_negated_ = false;
};

}  // namespace facet
