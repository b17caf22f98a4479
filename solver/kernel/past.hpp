#pragma once

#include <cstdint>

#include "solver/kernel/inference_log.hpp"
#include "solver/kernel/scratch.hpp"
#include "solver/kernel/variable.hpp"

namespace facet {

class Store;

/// In place of a `because`: the propagator will be asked for the reason only if it is needed, by
/// `explain(why, past, payload)`.
struct Lazy {
  std::uint32_t payload = 0;
};

/// A `because` for a domain operation that is lazy for single values, and else calls `eager`.
template <class Eager>
struct LazyByValue {
  Lazy lazy;
  Eager eager;

  void operator()(Reason& why, Range gap) const { eager(why, gap); }
};
template <class Eager>
LazyByValue(Lazy, Eager) -> LazyByValue<Eager>;

/// The bounds as they were just before an inference, but supposing that the weakest atom needed of
/// it is false. To explain the inference is to show that this state fails. Views read it as they
/// read the present: `x.min(past)`.
class Past {
 public:
  Past(const Store& store, const InferenceLog& log, Position position, Atom needed)
      : store_(store), log_(log), position_(position), supposed_(!needed) {}

  /// The root under the same supposition, so that the supposed bound never looks like a premise.
  Past root() const { return {store_, log_, first_position, !supposed_}; }

  Value min(const Variable& x) const { return bound(x, Relation::at_least, x.min); }
  Value max(const Variable& x) const { return bound(x, Relation::at_most, x.max); }
  /// Whether the atom was true, whatever is supposed.
  bool held(Atom atom) const;
  /// The atom as a premise: nothing if only the supposition makes it true.
  Atom unless_supposed(Atom atom) const {
    return atom.variable != subject() || held(atom) ? atom : Atom::constant(true);
  }
  Atom needed() const { return !supposed_; }
  const InferenceLog& log() const { return log_; }
  template <class Buffer>
  Scratch::Loan<Buffer> borrow() const {
    return Scratch::Loan<Buffer>(scratch());
  }
  /// The variable of the inference.
  VariableId subject() const { return supposed_.variable; }

 private:
  static constexpr Position first_position = at_root + 1;

  Scratch& scratch() const;
  Value bound(const Variable& x, Relation side, Value value) const {
    if (x.id == supposed_.variable &&
        (supposed_.relation == side || supposed_.relation == Relation::equal)) {
      return supposed_.value;
    }
    Position at = log_.latest(x.id, side);
    if (at != at_root && position_ == first_position) return log_.root_bound(x.id, side);
    for (; at >= position_; at = log_[at].previous) value = log_[at].other;
    return value;
  }

  const Store& store_;
  const InferenceLog& log_;
  Position position_;
  Atom supposed_;
};

}  // namespace facet
