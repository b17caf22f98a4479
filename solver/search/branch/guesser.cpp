#include "solver/search/branch/guesser.hpp"

namespace facet {
namespace {

/// Values are used again in turn. A clause about an earlier use can only spoil a guess.
constexpr Value value_count = 4000;

}  // namespace

struct Guesser::Propagator {
  static constexpr Cost cost() { return Cost::binary; }
  void subscribe(Subscriptions& subscriptions) const {
    subscriptions.add(*owner->selector_, Event::fixed);
  }

  Status propagate(Context& /*context*/) const {
    const Atom decision{owner->selector_->id, Relation::equal, owner->current_};
    Store& store = *owner->store_;
    if (owner->current_ == 0 || !store.holds(decision)) return Status::fixpoint;
    const auto impose = [&](Atom atom) {
      return store.impose(atom, [&](Reason& why) { why.add(decision); });
    };
    return std::ranges::all_of(owner->atoms_, impose) ? Status::fixpoint : Status::failed;
  }

  Guesser* owner;
};

VariableId Guesser::install(Store& store) {
  store_ = &store;
  selector_ = &store.new_variable(Range{0, value_count});
  store.post(Propagator{this});
  return selector_->id;
}

bool Guesser::is_ready(const SearchState& state, bool gains_by_solutions) {
  if (std::exchange(solution_count_, state.solution_count) != state.solution_count &&
      gains_by_solutions)
    penalty_ = wait_ = 0;
  if (wait_ == 0) return !selector_->fixed();
  --wait_;
  return false;
}

std::optional<Atom> Guesser::guess(std::vector<Atom> atoms) {
  if (atoms.empty() || selector_->fixed()) return std::nullopt;
  do {
    current_ = current_ % value_count + 1;
  } while (!selector_->contains(current_));
  atoms_ = std::move(atoms);
  wait_ = std::exchange(penalty_, std::min<std::uint64_t>(2 * penalty_ + 1, 1ULL << 60));
  return Atom{selector_->id, Relation::equal, current_};
}

}  // namespace facet
