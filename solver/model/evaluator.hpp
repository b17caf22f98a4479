#pragma once

#include <tuple>

#include "solver/model/assignment.hpp"
#include "solver/model/list_memo.hpp"
#include "solver/model/pool.hpp"

namespace facet::model {

/// Within the tolerance of floats, a constraint may count as either true or false.
struct Verdict {
  // NOLINTNEXTLINE(google-explicit-constructor): most meanings give a plain truth value.
  Verdict(bool holds) : may_hold(holds), may_fail(!holds) {}
  Verdict(bool can_hold, bool can_fail) : may_hold(can_hold), may_fail(can_fail) {}
  Verdict operator!() const { return {may_fail, may_hold}; }

  bool may_hold;
  bool may_fail;
};

/// Turns the fields of constraints into the values that their meanings take.
class Evaluator {
 public:
  /// The assignment must outlive it, and not change.
  explicit Evaluator(const Assignment& assignment) : assignment_(assignment) {}

  /// An operand gives its value, a list of them a list of values, and a constant itself.
  template <class Field>
  auto operator()(const Field& field) {
    if constexpr (Operand<Field>) {
      return assignment_[field];
    } else if constexpr (requires { assignment_[field.front()]; }) {
      const auto evaluate = [&] { return pool_.map(field, *this); };
      return std::get<ListMemo<decltype(evaluate())>>(lists_).of(field, evaluate);
    } else {
      return field;
    }
  }

 private:
  const Assignment& assignment_;
  Pool pool_;
  std::tuple<ListMemo<Values>, ListMemo<Reals>, ListMemo<IntSets>> lists_;
};

}  // namespace facet::model
