#include "solver/propagator/bool/conjunction.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace facet {
namespace {

/// b ↔ x₁ ∧ … ∧ xₙ, domain consistent. Unfixed views move to the front, where they serve as two
/// watched literals: with b false a run is O(1) until one of them is fixed, and otherwise O(n).
template <class Views, BoolView B>
class Conjunction {
 public:
  Conjunction(Views xs, B b) : xs_(std::move(xs)), b_(b) {}

  Cost cost() const { return cost_of_arity(xs_.size()); }
  void subscribe(Subscriptions& subscriptions) const {
    for (const auto& x : xs_) x.subscribe(subscriptions, b_.is_false() ? Event::min : Event::fixed);
    b_.subscribe(subscriptions, Event::fixed);
  }

  [[gnu::flatten]] Status propagate(Context& context) {
    if (b_.is_true()) return make_all_true(context);
    const bool is_clause = b_.is_false();
    std::size_t unfixed = 0;
    for (auto& x : xs_) {
      if (x.is_false()) {
        const Status status = entailed_unless_failed(
            b_.set(context, false, [&](Reason& why) { why.add(!x.atom()); }));
        std::swap(x, xs_[0]);
        return status;
      }
      if (x.is_true()) continue;
      if (unfixed < 2) std::swap(x, xs_[unfixed]);
      if (++unfixed == 2 && is_clause) return Status::fixpoint;
    }
    if (unfixed == 0) {
      return entailed_unless_failed(b_.set(context, true, [&](Reason& why) { add_from(why, 0); }));
    }
    if (!is_clause) return Status::fixpoint;
    return entailed_unless_failed(xs_[0].set(context, false, [&](Reason& why) {
      why.add(!b_.atom());
      add_from(why, 1);
    }));
  }

 private:
  Status make_all_true(Context& context) const {
    for (const auto& x : xs_) {
      if (!x.set(context, true, [&](Reason& why) { why.add(b_.atom()); })) return Status::failed;
    }
    return Status::entailed;
  }

  void add_from(Reason& why, std::size_t first) const {
    for (std::size_t i = first; i < xs_.size(); ++i) why.add(xs_[i].atom());
  }

  Views xs_;
  B b_;
};

template <BoolView X, BoolView B>
void post_equivalent(Store& store, std::vector<X> xs, B b) {
  if (xs.size() == 2) return store.post(Conjunction(std::array{xs[0], xs[1]}, b));
  if (xs.size() == 3) return store.post(Conjunction(std::array{xs[0], xs[1], xs[2]}, b));
  store.post(Conjunction(std::move(xs), b));
}

template <BoolView X>
void post_not_all(Store& store, std::vector<X> xs) {
  post_equivalent(store, std::move(xs), ConstBoolView<false>());
}

/// For unfixed atoms on Booleans.
void post_literals(Poster poster, const std::vector<AtomView>& atoms) {
  const std::vector<Literal> literals = each(atoms, [](AtomView x) {
    const auto [variable, relation, value] = x.atom();
    const bool is_positive = relation < Relation::equal
                                 ? relation == Relation::at_least
                                 : (relation == Relation::equal) == (value == 1);
    return Literal(BoolVar(x.variable()), is_positive);
  });
  const auto positives = std::ranges::count_if(literals, &Literal::is_positive);
  if (positives != 0 && positives != std::ssize(literals))
    return post_conjunction(poster, literals);
  const std::vector<BoolVar> operands = each(literals, [](Literal x) { return x.operand(); });
  positives == 0 ? post_conjunction(poster, negated(operands)) : post_conjunction(poster, operands);
}

}  // namespace

template <BoolView X>
void post_conjunction(Poster poster, std::vector<X> xs) {
  if (std::any_of(xs.begin(), xs.end(), [](X x) { return x.is_false(); })) {
    return poster.post_truth(false);
  }
  std::erase_if(xs, [](X x) { return x.is_true(); });
  if (xs.empty()) return poster.post_truth(true);
  if (poster.takes_clauses()) return poster.post_atoms(each(xs, [](X x) { return x.atom(); }));

  constexpr bool are_atoms = std::is_same_v<X, AtomView>;
  if constexpr (are_atoms) {
    const auto is_on_boolean = [](X x) { return x.variable().is_boolean(); };
    if (std::ranges::all_of(xs, is_on_boolean)) return post_literals(poster, xs);
  }

  using Mixed = std::vector<std::conditional_t<are_atoms, AtomView, Literal>>;
  Store& store = poster.store();
  const Literal b = poster.literal();
  switch (poster.mode()) {
    case Poster::Mode::outright:
      if (poster.is_negated()) return post_not_all(store, std::move(xs));
      return store.post(Conjunction(std::move(xs), ConstBoolView<true>()));
    case Poster::Mode::equivalent:
      return post_equivalent(store, std::move(xs), b);
    case Poster::Mode::implied:
      if (poster.is_negated()) {
        Mixed literals(xs.begin(), xs.end());
        literals.push_back(b);
        return post_not_all(store, std::move(literals));
      }
      for (const X x : xs) post_not_all(store, Mixed{b, negated(x)});
      return;
    case Poster::Mode::ignored:
      return;
  }
}

template void post_conjunction(Poster, std::vector<BoolVar>);
template void post_conjunction(Poster, std::vector<NotView<BoolVar>>);
template void post_conjunction(Poster, std::vector<Literal>);
template void post_conjunction(Poster, std::vector<AtomView>);

}  // namespace facet
