#include "solver/propagator/set/variable.hpp"

#include <fmt/format.h>

#include "solver/propagator/poster.hpp"
#include "solver/propagator/set/rules.hpp"
#include "solver/view/set_complement.hpp"
#include "solver/view/word_set.hpp"

namespace facet {
namespace {

/// |lower| ≤ |s| ≤ |upper|, and s is one of its bounds once the cardinality leaves no room.
/// Domain consistent, O(ranges). A complement view gives the upper half.
template <SetView S>
class Cardinality {
 public:
  explicit Cardinality(S s) : s_(s), universe_(hull(s)) {}

  static constexpr Cost cost() { return Cost::binary; }
  void subscribe(Subscriptions& subscriptions) const { subscribe_to_all(subscriptions, s_); }

  Status propagate(Context& context) const {
    const auto rest = complement(s_, universe_);
    const Value in = s_.lower_size();
    const Value out = rest.lower_size();
    if (!count(context, s_, in) || !count(context, rest, out)) return Status::failed;
    if (s_.cardinality().max() == in) return close(context, s_);
    if (rest.cardinality().max() == out) return close(context, rest);
    return Status::fixpoint;
  }

 private:
  static bool count(Context& context, const SetView auto& s, Value members) {
    return s.cardinality().raise_min(context, members,
                                     [&](Reason& why) { explain_all_in(why, s, s.lower()); });
  }

  static Status close(Context& context, const SetView auto& s) {
    return entailed_unless_failed(s.exclude(context, undecided(s), [&](Reason& why, Range /*gap*/) {
      why.add_max(s.cardinality());
      explain_all_in(why, s, s.lower());
    }));
  }

  S s_;
  Range universe_;
};

}  // namespace

void require_set_elements(std::span<const Range> values) {
  if (!values.empty() &&
      (values.front().min < -largest_element || values.back().max > largest_element)) {
    throw ArgumentError(fmt::format("the elements of a set must lie within ±{}", largest_element));
  }
}

SetVar set_variable_at(const Store& store, Variable& possible) {
  const VariableId cardinality{index_of(possible.id) + 2};
  return {possible, store.variable(possible.twin()), IntVar(store.variable(cardinality))};
}

SetVar new_set_variable(Store& store, std::span<const Range> universe) {
  require_set_elements(universe);
  Variable& possible = store.new_set_halves(universe);
  store.new_variable(Range{0, count_values(Cache(universe))});
  const SetVar s = set_variable_at(store, possible);
  with_cheapest_views([&](auto view) { store.post(Cardinality(view)); }, s);
  return s;
}

SetVar new_set_variable(Store& store, Range universe) {
  return new_set_variable(store, to_vector(Singleton(universe)));
}

SetVar new_fixed_set(Store& store, std::span<const Range> elements) {
  const SetVar s = new_set_variable(store, elements);
  store.require(s.include(store, Cache(elements), unconditionally) &&
                s.cardinality().raise_min(store, s.upper_size(), unconditionally));
  return s;
}

}  // namespace facet
