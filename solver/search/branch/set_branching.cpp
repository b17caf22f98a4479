#include "solver/search/branch/set_branching.hpp"

#include <utility>

#include "solver/search/branch/variable_choice.hpp"

namespace facet {
namespace {

struct SetMeasure {
  static const Variable& variable(const SetVar& s) { return s.possible(); }
  static Value size(const SetVar& s) { return s.upper_size() - s.lower_size(); }
  static Value min(const SetVar& s) { return undecided(s).min(); }
  static Value max(const SetVar& s) { return value_at(undecided(s), size(s) - 1); }
  static Value regret(const SetVar& s) {
    return size(s) > 1 ? value_at(undecided(s), 1) - min(s) : 0;
  }
};

Atom choose_value(ValueChoice choice, const SetVar& s, Random& random) {
  const auto median = [&] { return value_at(undecided(s), (SetMeasure::size(s) - 1) / 2); };
  const auto any = [&] { return value_at(undecided(s), random.below(SetMeasure::size(s))); };
  switch (choice) {
    case ValueChoice::indomain:
    case ValueChoice::indomain_min:
    case ValueChoice::indomain_split:
    case ValueChoice::indomain_interval:
      break;
    case ValueChoice::indomain_max:
    case ValueChoice::indomain_reverse_split:
      return s.member(SetMeasure::max(s));
    case ValueChoice::indomain_middle:
    case ValueChoice::indomain_median:
      return s.member(median());
    case ValueChoice::indomain_random:
    case ValueChoice::indomain_split_random:
      return s.member(any());
    case ValueChoice::outdomain_min:
      return s.non_member(SetMeasure::min(s));
    case ValueChoice::outdomain_max:
      return s.non_member(SetMeasure::max(s));
    case ValueChoice::outdomain_median:
      return s.non_member(median());
    case ValueChoice::outdomain_random:
      return s.non_member(any());
  }
  return s.member(SetMeasure::min(s));
}

class DefaultSetBranching final : public Branching {
 public:
  explicit DefaultSetBranching(std::vector<SetVar> xs) : candidates_(std::move(xs)) {}

  std::optional<Atom> choose(SearchState& state) override {
    const std::span<const SetVar> open = candidates_.open(state.store);
    if (open.empty()) return std::nullopt;
    const SetVar s = choose_by_default<SetMeasure>(open, state);
    const IntVar size = s.cardinality();
    if (SetMeasure::size(s) > state.store.parameters().whole("search.widest_enumerated") &&
        !size.fixed())
      return size.at_most(size.min());
    return s.member(SetMeasure::min(s));
  }

 private:
  Candidates<SetVar> candidates_;
};

}  // namespace

std::unique_ptr<Branching> set_branching(std::vector<SetVar> xs, VariableChoice variable_choice,
                                         ValueChoice value_choice) {
  return annotated_branching<SetMeasure>(
      std::move(xs), variable_choice,
      [=](const SetVar& s, Random& random) { return choose_value(value_choice, s, random); });
}

std::unique_ptr<Branching> default_set_branching(std::vector<SetVar> xs) {
  return std::make_unique<DefaultSetBranching>(std::move(xs));
}

}  // namespace facet
