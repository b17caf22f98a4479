#pragma once

#include <concepts>
#include <cstdint>
#include <utility>
#include <vector>

#include "solver/kernel/inequalities.hpp"
#include "solver/kernel/scheduler.hpp"
#include "solver/kernel/variable.hpp"

namespace facet {

class Context;
class Past;
class Reason;

enum class Status : std::uint8_t {
  failed,
  /// Running again at once would change nothing, provided that no two views share a variable. The
  /// store knows when they do, and then reads this as `unfinished`.
  fixpoint,
  /// Run me again if I changed anything.
  unfinished,
  /// Every remaining assignment satisfies the constraint, shared variables or not.
  entailed,
};

constexpr Status entailed_unless_failed(bool consistent) {
  return consistent ? Status::entailed : Status::failed;
}

/// Collects the events that one propagator waits for.
class Subscriptions {
 public:
  struct Entry {
    Variable* variable;
    Event event;
    bool is_repeat;
    Tags tags;
  };

  void add(Variable& x, Event event) { entries_.push_back({&x, event, is_repeating_, tags_}); }

  /// For any change of a view, which `Context::take_changes` will report by `tags`.
  void add_tagged(const auto& view, Tags tags) {
    tags_ = tags;
    view.subscribe(*this, Event::tagged);
    tags_ = all_tags;
  }

  /// For a second set of events on the views already given, which is not sharing a variable.
  template <class Subscribe>
  void repeat(Subscribe&& subscribe) {
    const bool was_repeating = std::exchange(is_repeating_, true);
    subscribe();
    is_repeating_ = was_repeating;
  }

  std::vector<Entry>& entries() { return entries_; }

 private:
  std::vector<Entry> entries_;
  bool is_repeating_ = false;
  Tags tags_ = all_tags;
};

/// A propagator is a plain value, so that others can hold it and call it at no cost.
template <class P>
concept Propagator = requires(P propagator, const P reader, Context& context, Subscriptions& s) {
  { propagator.propagate(context) } -> std::same_as<Status>;
  { reader.cost() } -> std::same_as<Cost>;
  reader.subscribe(s);
};

/// A propagator that gives Lazy reasons.
template <class P>
concept ExplainsLazily = requires(const P propagator, Reason& why, const Past& past) {
  propagator.explain(why, past, std::uint32_t{});
};

/// How a store holds propagators of all types: the one virtual call on the hot path.
class AnyPropagator {
 public:
  virtual ~AnyPropagator() = default;
  virtual Status propagate(Context& context) = 0;
  virtual void subscribe(Subscriptions& subscriptions) const = 0;
  virtual void explain(Reason& why, const Past& past, std::uint32_t payload) const = 0;
  virtual void tell(Inequalities& inequalities) const = 0;
  virtual bool can_split() const = 0;
  virtual void split(const Point& point, Inequalities& cases) const = 0;
};

template <Propagator P>
class PostedPropagator final : public AnyPropagator {
 public:
  explicit PostedPropagator(P propagator) : propagator_(std::move(propagator)) {}

  Status propagate(Context& context) override { return propagator_.propagate(context); }
  void subscribe(Subscriptions& subscriptions) const override {
    propagator_.subscribe(subscriptions);
  }
  void explain([[maybe_unused]] Reason& why, [[maybe_unused]] const Past& past,
               [[maybe_unused]] std::uint32_t payload) const override {
    if constexpr (ExplainsLazily<P>) propagator_.explain(why, past, payload);
  }
  // These seldom run, and must not use up what the compiler is willing to inline.
  [[gnu::cold]] void tell(Inequalities& inequalities) const override {
    ask_inequalities(propagator_, inequalities);
  }
  bool can_split() const override { return Splits<P>; }
  [[gnu::cold]] void split([[maybe_unused]] const Point& point,
                           [[maybe_unused]] Inequalities& cases) const override {
    if constexpr (Splits<P>) propagator_.split(point, cases);
  }

 private:
  P propagator_;
};

}  // namespace facet
