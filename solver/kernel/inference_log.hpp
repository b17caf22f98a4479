#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "solver/kernel/atom.hpp"
#include "solver/kernel/reason.hpp"
#include "solver/kernel/stack.hpp"

namespace facet {

/// An index into the log. Position 0 stands for everything that holds at the root.
using Position = std::uint32_t;
inline constexpr Position at_root = 0;

/// Why an atom became true.
struct Cause {
  enum class Kind : std::uint8_t {
    decision,
    premises,     ///< `count` stored atoms from index `first`.
    holes,        ///< A bound moved over values that had been removed.
    assignment,   ///< A bound follows from x = v.
    both_bounds,  ///< x = v follows from its bounds.
  };

  Kind kind = Kind::decision;
  std::uint32_t first = 0;
  std::uint32_t count = 0;
};

struct Inference {
  Atom atom;
  /// For a bound, the bound before it. For x ≠ v, the last of the values from v that went together.
  Value other = 0;
  Position previous = at_root;  ///< The inference before it with this variable and relation.
  std::uint32_t level = 0;
  Cause cause;
};

/// An atom that had to hold and could not.
struct Conflict {
  Atom atom;
  Cause cause;
};

/// Every domain change below the root, in order and with its cause. It is kept only while a store
/// explains itself. Changes to a Boolean are always logged as bounds.
class InferenceLog {
 public:
  InferenceLog() { inferences_.push({}); }

  void resize(std::size_t variable_count) { latest_.resize(variable_count); }

  Position size() const { return static_cast<Position>(inferences_.size()); }
  const Inference& operator[](Position position) const { return inferences_[position]; }
  Position latest(VariableId variable, Relation relation) const {
    return latest_[index_of(variable)][static_cast<std::size_t>(relation)];
  }

  /// Runs `because` and keeps the premises that it gives.
  template <class Because>
  Cause record(Because&& because) {
    const auto first = static_cast<std::uint32_t>(premises_.size());
    Reason why(*this, premises_);
    because(why);
    return {Cause::Kind::premises, first, static_cast<std::uint32_t>(premises_.size()) - first};
  }

  void append(Atom atom, Value other, Cause cause) {
    Position& head = latest_[index_of(atom.variable)][static_cast<std::size_t>(atom.relation)];
    const Position position = size();
    inferences_.push({atom, other, head, static_cast<std::uint32_t>(marks_.size()), cause});
    head = position;
  }

  /// Adds the premises of `inference`, which must not be a decision.
  void explain(const Inference& inference, Reason& why) const;
  /// Adds atoms that are all true and cannot all be.
  void explain(const Conflict& conflict, Reason& why) const;
  /// Adds the removals, since the root, of values of `variable` that lie in `values`.
  void explain_holes(VariableId variable, Range values, Reason& why) const;

  void push_level() { marks_.push_back({inferences_.size(), premises_.size()}); }
  void backtrack_to(std::uint32_t level);

 private:
  struct Mark {
    std::size_t inferences;
    std::size_t premises;
  };

  void copy_premises(Cause cause, Reason& why) const;

  Stack<Inference> inferences_;
  Stack<Atom> premises_;
  std::vector<std::array<Position, 4>> latest_;
  std::vector<Mark> marks_;
};

}  // namespace facet
