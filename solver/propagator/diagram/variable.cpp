#include "solver/propagator/diagram/variable.hpp"

#include "solver/iter/values.hpp"
#include "solver/view/set_singleton.hpp"

namespace facet {
namespace {

/// The bits of integers lie above those of all sets, as they choose what is said of the sets.
constexpr Value largest_rank = Value{1} << 30;

/// Makes a view show the bounds and the sizes of a diagram, and conjoins into the diagram what the
/// view has been told. O(nodes) for each new atom.
template <SetView S>
class DiagramBounds {
 public:
  DiagramBounds(std::shared_ptr<Diagrams> diagrams, DiagramSet& set, S view)
      : diagrams_(std::move(diagrams)), set_(&set), view_(view) {}

  static constexpr Cost cost() { return Cost::linear; }

  void subscribe(Subscriptions& subscriptions) const {
    view_.subscribe(subscriptions, Event::bounds);
    view_.cardinality().subscribe(subscriptions, Event::domain);
  }

  Status propagate(Context& context) const {
    diagrams_->begin();
    try {
      const Bdd before = set_->domain.now;
      Outline outline = set_->outline(bdds());
      if (!conjoin_elements(context, outline) || !conjoin_sizes(context, outline.sizes))
        return Status::failed;
      if (set_->domain.now != before) outline = set_->outline(bdds());
      return show_elements(context, outline) && show_sizes(context, outline.sizes)
                 ? Status::fixpoint
                 : Status::failed;
    } catch (const BddTooLarge&) {
      return Status::entailed;  // Below this node, the set has only its bounds.
    }
  }

  void explain(Reason& why, const Past& /*past*/, std::uint32_t payload) const {
    diagrams_->explain(why, payload);
  }

 private:
  using Outline = DiagramSet::Outline;

  BddManager& bdds() const { return diagrams_->bdds(); }
  Value count() const { return std::ssize(set_->elements); }
  Range hull_of(const DiagramSet::Sizes& sizes) const {
    Range hull{0, count()};
    while (!hull.empty() && !sizes[hull.min]) ++hull.min;
    while (!hull.empty() && !sizes[hull.max]) --hull.max;
    return hull;
  }

  bool conjoin_elements(Context& context, const Outline& outline) const {
    for (Value i = 0; i < count(); ++i) {
      const Value element = set_->elements[i];
      const bool is_in = view_.has(element);
      if (is_in ? !outline.may_lack[i] : view_.may_have(element) || !outline.may_have[i]) continue;
      const Atom atom = is_in ? view_.member(element) : view_.non_member(element);
      if (!diagrams_->narrow(context, *set_, bdds().literal(set_->bit(i), is_in), atom))
        return false;
    }
    return true;
  }

  bool conjoin_sizes(Context& context, const DiagramSet::Sizes& sizes) const {
    const auto size = view_.cardinality();
    const auto forbid = [&](Range gap, Atom atom) {
      return diagrams_->narrow(context, *set_, bdds().negation(set_->has_size(bdds(), gap)), atom);
    };
    const Range hull = hull_of(sizes);
    if (hull.min < size.min() && !forbid({0, size.min() - 1}, size.at_least(size.min())))
      return false;
    if (hull.max > size.max() && !forbid({size.max() + 1, count()}, size.at_most(size.max())))
      return false;
    for (Value n = size.min(); n < std::min(size.max(), hull.max + 1); ++n) {
      if (sizes[n] && !size.contains(n) && !forbid({n, n}, !size.equal_to(n))) return false;
    }
    return true;
  }

  bool show_elements(Context& context, const Outline& outline) const {
    // A singleton has its element once it has lost the others.
    for (const bool is_in : {false, true}) {
      for (Value i = 0; i < count(); ++i) {
        const Value element = set_->elements[i];
        if (is_in ? outline.may_lack[i] || view_.has(element)
                  : outline.may_have[i] || !view_.may_have(element)) {
          continue;
        }
        const Lazy lazy = diagrams_->because(context, *set_,
                                             [&] { return bdds().literal(set_->bit(i), !is_in); });
        const LazyByValue because{
            lazy, [&](Reason& why, Range /*gap*/) { diagrams_->explain(why, lazy.payload); }};
        if (!(is_in ? view_.include(context, only(element), because)
                    : view_.exclude(context, only(element), because))) {
          return false;
        }
      }
    }
    return true;
  }

  bool show_sizes(Context& context, const DiagramSet::Sizes& sizes) const {
    const auto size = view_.cardinality();
    const auto lacks = [&](Range gap) {
      return diagrams_->because(context, *set_, [&] { return set_->has_size(bdds(), gap); });
    };
    const auto [least, most] = hull_of(sizes);
    if (size.min() < least && !size.raise_min(context, least, lacks({0, least - 1}))) return false;
    if (size.max() > most && !size.lower_max(context, most, lacks({most + 1, count()})))
      return false;
    for (Value n = least; n < most; ++n) {
      if (!sizes[n] && size.contains(n) && !size.remove(context, n, lacks({n, n}))) return false;
    }
    return true;
  }

  std::shared_ptr<Diagrams> diagrams_;
  DiagramSet* set_;
  S view_;
};

void hold(Store& store, const std::shared_ptr<Diagrams>& diagrams, Variable& variable,
          const SetView auto& view) {
  if (view.fixed() || diagrams->find(variable) != nullptr ||
      view.upper_size() > store.parameters().whole("diagram.most_elements"))
    return;
  DiagramSet set{&variable, {}, {}};
  for_each_value(view.upper(), [&](Value element) { set.elements.push_back(element); });
  for (const Value element : set.elements) {
    if (variable.is_set_half() && magnitude(element) > largest_rank) return;
    const Value rank = variable.is_set_half() ? element : std::ssize(set.ranks) - 2 * largest_rank;
    set.ranks.push_back(static_cast<std::int32_t>(rank));
  }
  store.post(DiagramBounds(diagrams, diagrams->keep(std::move(set)), view));
}

}  // namespace

void hold_as_diagram(Store& store, const std::shared_ptr<Diagrams>& diagrams, SetVar s) {
  hold(store, diagrams, store.variable(s.possible().id), s);
}

void hold_as_diagram(Store& store, const std::shared_ptr<Diagrams>& diagrams, IntVar x) {
  hold(store, diagrams, x.variable(), singleton(x));
}

}  // namespace facet
