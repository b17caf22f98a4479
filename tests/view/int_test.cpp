#include <array>

#include "tests/support/premises.hpp"
#include "tests/view/subjects.hpp"

namespace facet::test {
namespace {

constexpr std::array relations{Relation::at_least, Relation::at_most, Relation::equal,
                               Relation::not_equal};

bool compare(Wide left, Relation relation, Wide right) {
  if (relation == Relation::at_least) return left >= right;
  if (relation == Relation::at_most) return left <= right;
  return (left == right) == (relation == Relation::equal);
}

/// A view of a variable that has a random domain at the root and has lost more values since.
struct Trial {
  Trial(const Subject& tested, Dice& source, bool is_explaining)
      : subject(tested),
        dice(source),
        root(random_root()),
        model(root),
        x(store.new_variable(ranges_of(root))),
        view(subject.view_of(IntVar(x))) {
    start_search(store, is_explaining);
    for (const Value value : root) {
      if (model.size() == 1 || !dice.one_in(4)) continue;
      REQUIRE(store.decide({x.id, Relation::not_equal, value}));
      model.erase(value);
    }
  }

  ValueSet random_root() const {
    ValueSet values = dice.subset_of(subject.frame);
    values.insert(dice.within(subject.frame));
    return values;
  }
  /// At or next to the view's value for some x in or just outside the frame.
  Wide random_number() const {
    const Value near = dice.within({subject.frame.min - 1, subject.frame.max + 1});
    return subject.at(near) + (dice.one_in(2) ? 0 : dice.within({-2, 2}));
  }
  Value image_of(Value value) const { return static_cast<Value>(subject.at(value)); }
  ValueSet image() const {
    return mapped(model, [&](Value value) { return image_of(value); });
  }
  Range surroundings() const {
    return {static_cast<Value>(view.min()) - 4, static_cast<Value>(view.max()) + 4};
  }

  /// The root values of x that a reason, which must be true now, leaves possible.
  ValueSet allowed_by(const Because& because) const {
    ValueSet allowed = root;
    for (const Atom atom : premises_from(store, because)) {
      REQUIRE(store.holds(atom));
      allowed = filtered(allowed, [&](Value value) { return is_true_at(atom, value); });
    }
    return allowed;
  }

  const Subject& subject;
  Dice& dice;
  Store store;
  ValueSet root;
  ValueSet model;
  Variable& x;
  AnyView view;
};

void for_each_trial(int rounds, const std::function<void(Trial&)>& check) {
  Dice dice(3);
  for (const Subject& subject : subjects()) {
    for (int round = 0; round < rounds; ++round) {
      Trial trial(subject, dice, round % 2 == 0);
      CAPTURE(subject.name, round, trial.model);
      check(trial);
    }
  }
}

/// Checks that `update` takes exactly the values in `doomed` from the view, and asks about those.
void check_removal(Trial& trial, const std::function<bool(Value)>& is_doomed,
                   const std::function<bool(const BecauseOfGap&)>& update) {
  const ValueSet doomed = filtered(trial.image(), is_doomed);
  const ValueSet kept =
      filtered(trial.model, [&](Value value) { return !is_doomed(trial.image_of(value)); });
  ValueSet asked;
  trial.store.push_level();
  REQUIRE(update([&](Reason& /*why*/, Range gap) { asked.merge(values_in(gap)); }) ==
          !kept.empty());
  REQUIRE(asked == (trial.store.explaining() ? doomed : ValueSet{}));
  if (!kept.empty()) REQUIRE(to_vector(DomainRanges(trial.x)) == ranges_of(kept));
  trial.store.backtrack_to(1);
}

}  // namespace

TEST_CASE("a view reads as the image of its variable") {
  for_each_trial(60, [](Trial& trial) {
    const AnyView& view = trial.view;
    std::set<Wide> image;
    for (const Value value : trial.model) image.insert(trial.subject.at(value));
    REQUIRE((view.min() == *image.begin()));
    REQUIRE((view.max() == *image.rbegin()));
    REQUIRE(view.fixed() == (image.size() == 1));
    for (int draw = 0; draw < 20; ++draw) {
      const Wide number = trial.random_number();
      REQUIRE(view.contains(number) == image.contains(number));
    }
    if (!view.ranges) return;
    REQUIRE(view.size() == std::ssize(image));
    REQUIRE(view.ranges() == ranges_of(trial.image()));
    REQUIRE(view.mirrored_ranges() == ranges_of(mapped(trial.image(), std::negate())));
  });
}

TEST_CASE("a value operation keeps exactly the values that satisfy it") {
  for_each_trial(200, [](Trial& trial) {
    for (const Relation relation : relations) {
      // Zero is far outside the views at the ends of the values, and the huge ones step over 7.
      const Wide number = trial.dice.one_in(10) ? trial.dice.below(2) * 7 : trial.random_number();
      CAPTURE(relation, saturate(number));
      const ValueSet kept = filtered(trial.model, [&](Value value) {
        return compare(trial.subject.at(value), relation, number);
      });
      int calls = 0;
      trial.store.push_level();
      REQUIRE(trial.view.impose(trial.store, relation, number, [&](Reason& /*why*/) { ++calls; }) ==
              !kept.empty());
      REQUIRE(to_vector(DomainRanges(trial.x)) == ranges_of(kept.empty() ? trial.model : kept));
      REQUIRE(calls == (trial.store.explaining() && kept != trial.model ? 1 : 0));
      trial.store.backtrack_to(1);
    }
  });
}

TEST_CASE("a domain operation removes the right values and asks why in the view's terms") {
  for_each_trial(100, [](Trial& trial) {
    const AnyView& view = trial.view;
    if (!view.ranges) return;
    Store& store = trial.store;
    const ValueSet given = trial.dice.subset_of(trial.surroundings());
    CAPTURE(given);
    const auto is_given = [&](Value value) { return given.contains(value); };
    check_removal(trial, is_given, [&](const BecauseOfGap& because) {
      return view.subtract(store, ranges_of(given), because);
    });
    check_removal(trial, std::not_fn(is_given), [&](const BecauseOfGap& because) {
      return view.intersect(store, ranges_of(given), because);
    });
    check_removal(trial, std::not_fn(is_given), [&](const BecauseOfGap& because) {
      return view.set_domain(store, ranges_of(filtered(trial.image(), is_given)), because);
    });
  });
}

TEST_CASE("an iterator may read the domain that it updates") {
  for_each_trial(100, [](Trial& trial) {
    if (!trial.view.ranges) return;
    const Value shift = trial.dice.within({-3, 3});
    CAPTURE(shift);
    const ValueSet image = trial.image();
    const auto is_given = [&](Value value) { return image.contains(value - shift); };
    check_removal(trial, is_given, [&](const BecauseOfGap& because) {
      return trial.view.subtract_own(trial.store, shift, because);
    });
    check_removal(trial, std::not_fn(is_given), [&](const BecauseOfGap& because) {
      return trial.view.intersect_own(trial.store, shift, because);
    });
  });
}

TEST_CASE("a view's atom is true of the variable exactly when it is true of the view") {
  for_each_trial(60, [](Trial& trial) {
    const Wide number = trial.random_number();
    const ValueSet frame = values_in(trial.subject.frame);
    for (const Relation relation : relations) {
      const Atom atom = trial.view.atom(relation, number);
      CAPTURE(relation, saturate(number), atom);
      const ValueSet expected =
          filtered(frame, [&](Value v) { return compare(trial.subject.at(v), relation, number); });
      REQUIRE(filtered(frame, [&](Value v) { return is_true_at(atom, v); }) == expected);
      REQUIRE(filtered(frame, [&](Value v) { return !is_true_at(!atom, v); }) == expected);
      REQUIRE(trial.store.holds(atom) == std::ranges::includes(expected, trial.model));
    }
  });
}

TEST_CASE("a view explains absent values, and no others, by true atoms") {
  for_each_trial(100, [](Trial& trial) {
    if (!trial.view.ranges || !trial.store.explaining()) return;
    const ValueSet image = trial.image();
    const ValueSet absent =
        filtered(values_in(trial.surroundings()), [&](Value v) { return !image.contains(v); });
    for (const Range gap : ranges_of(absent)) {
      const Range part = trial.dice.range_within(gap);
      CAPTURE(part);
      const ValueSet allowed =
          trial.allowed_by([&](Reason& why) { trial.view.explain_absent(why, part); });
      const ValueSet expected =
          filtered(trial.root, [&](Value v) { return !part.contains(trial.image_of(v)); });
      // Values outside the bounds are explained by a bound, which rules out more.
      const bool is_hole = trial.view.min() < part.min && part.max < trial.view.max();
      REQUIRE((is_hole ? allowed == expected : std::ranges::includes(expected, allowed)));
    }
    REQUIRE(trial.allowed_by(trial.view.explain_domain) ==
            filtered(trial.root, [&](Value v) { return image.contains(trial.image_of(v)); }));
  });
}

TEST_CASE("a view subscribes to the event of its variable that causes its own") {
  for_each_trial(1, [](Trial& trial) {
    const bool is_decreasing = trial.subject.factor < 0;
    for (const auto& [event, when_decreasing] :
         {std::pair(Event::fixed, Event::fixed), std::pair(Event::min, Event::max),
          std::pair(Event::max, Event::min), std::pair(Event::bounds, Event::bounds),
          std::pair(Event::domain, Event::domain)}) {
      Subscriptions subscriptions;
      trial.view.subscribe(subscriptions, event);
      REQUIRE(subscriptions.entries().size() == (trial.subject.factor == 0 ? 0U : 1U));
      for (const Subscriptions::Entry entry : subscriptions.entries()) {
        REQUIRE(entry.variable == &trial.x);
        REQUIRE(entry.event == (is_decreasing ? when_decreasing : event));
      }
    }
  });
}

}  // namespace facet::test
