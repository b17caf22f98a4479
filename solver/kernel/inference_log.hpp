#pragma once

#include <array>
#include <cassert>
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
  enum class Kind : std::uint32_t {
    decision,
    premises,     ///< `second` stored atoms from index `first`.
    sliding,      ///< As `premises`, after the bound that they give and a premise that stays put.
    lazy,         ///< Propagator `first` will tell, given the payload `second`.
    clause,       ///< The clause engine gives the fields their meaning.
    explored,     ///< Under the decisions so far, search has finished with the negation.
    holes,        ///< A bound moved over values that had been removed.
    assignment,   ///< A bound follows from x = v.
    both_bounds,  ///< x = v follows from its bounds.
  };

  Cause() = default;
  Cause(Kind how, std::uint32_t first_field = 0, std::uint32_t second_field = 0)
      : first(first_field), second(second_field), kind(how) {}

  // In this order they pass in two registers, and are stored as they came.
  std::uint32_t first = 0;
  std::uint32_t second = 0;
  Kind kind = Kind::decision;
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

  void prepare(std::size_t variable_count) { histories_.resize(variable_count); }

  Position size() const { return static_cast<Position>(inferences_.size()); }
  const Inference& operator[](Position position) const { return inferences_[position]; }
  /// For a clause engine that moves its clauses.
  Cause& cause_at(Position position) { return inferences_[position].cause; }
  Position latest(VariableId variable, Relation relation) const {
    return histories_[index_of(variable)].latest[static_cast<std::size_t>(relation)];
  }
  /// Of the decision of a level above the root.
  Position start_of(std::uint32_t level) const {
    return static_cast<Position>(marks_[level - 1].inferences);
  }
  /// For a bound that has moved since the root.
  Value root_bound(VariableId variable, Relation side) const {
    return histories_[index_of(variable)].root_bounds[static_cast<std::size_t>(side)];
  }

  /// Where a true bound first held.
  Position position_of_bound(Atom atom) const {
    Position at = latest(atom.variable, atom.relation);
    const Value first = root_bound(atom.variable, atom.relation);
    if (atom.relation == Relation::at_least ? first >= atom.value : first <= atom.value) {
      return at_root;
    }
    while (at != at_root &&
           (atom.relation == Relation::at_least ? (*this)[at].other >= atom.value
                                                : (*this)[at].other <= atom.value)) {
      at = (*this)[at].previous;
    }
    return at;
  }
  /// Where `x` lost `value`.
  Position position_of_removal(const Variable& x, Value value) const;

  /// Runs `because` and keeps the premises that it gives.
  template <class Because>
  Cause record(Because&& because) {
    const auto first = static_cast<std::uint32_t>(premises_.size());
    Reason why(*this, premises_);
    because(why);
    return {Cause::Kind::premises, first, static_cast<std::uint32_t>(premises_.size()) - first};
  }

  template <class Because>
  Cause record_sliding(Value bound, Atom condition, Because&& because) {
    Cause cause = record([&](Reason& why) {
      premises_.push({.value = bound});
      premises_.push(condition);
      because(why);
    });
    cause.kind = Cause::Kind::sliding;
    return cause;
  }

  [[gnu::always_inline]] void append(Atom atom, Value other, Cause cause) {
    History& history = histories_[index_of(atom.variable)];
    const auto relation = static_cast<std::size_t>(atom.relation);
    const Position previous = history.latest[relation];
    assert(previous < size() && !marks_.empty());

    if (previous == at_root && atom.relation < Relation::equal)
      history.root_bounds[relation] = other;
    history.latest[relation] = size();
    Inference& inference = inferences_.extend();
    inference.atom.variable = atom.variable;
    inference.atom.relation = atom.relation;
    inference.atom.value = atom.value;
    inference.other = other;
    inference.previous = previous;
    inference.level = static_cast<std::uint32_t>(marks_.size());
    inference.cause.first = cause.first;
    inference.cause.second = cause.second;
    inference.cause.kind = cause.kind;
  }

  /// Adds premises that imply `needed`, which the inference must imply. Its cause must be one that
  /// the log itself can explain: not a decision, lazy or a clause.
  void explain(const Inference& inference, Atom needed, Reason& why) const;
  /// Adds the removals, since the root, of values of `variable` that lie in `values`.
  void explain_holes(VariableId variable, Range values, Reason& why) const;

  void push_level() { marks_.push_back({inferences_.size(), premises_.size()}); }
  void backtrack_to(std::uint32_t level);

 private:
  struct Mark {
    std::size_t inferences;
    std::size_t premises;
  };
  struct History {
    std::array<Position, 4> latest{};
    std::array<Value, 2> root_bounds{};
  };

  bool removes(Position position, VariableId variable, Value value) const;
  void explain_skip(VariableId variable, Range values, Reason& why) const;
  void copy_premises(Cause cause, Reason& why) const;
  void slide_premises(Cause cause, Atom needed, Reason& why) const;

  Stack<Inference> inferences_;
  Stack<Atom> premises_;
  std::vector<History> histories_;

  std::vector<Mark> marks_;
};

}  // namespace facet
