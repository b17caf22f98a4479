#include "solver/kernel/inference_log.hpp"

#include <cassert>

namespace facet {

void Reason::add_gap(const Variable& x, Range values) {
  if (values.empty()) return;
  if (values.min == values.max) return add({x.id, Relation::not_equal, values.min});
  if (values.max < x.min) return add({x.id, Relation::at_least, values.max + 1});
  if (values.min > x.max) return add({x.id, Relation::at_most, values.min - 1});
  // Both bounds are in the domain, so the values lie between them.
  log_.explain_holes(x.id, values, *this);
}

bool InferenceLog::removes(Position position, VariableId variable, Value value) const {
  const Inference& inference = inferences_[position];
  return inference.atom.variable == variable && inference.atom.relation == Relation::not_equal &&
         Range{inference.atom.value, inference.other}.contains(value);
}

Position InferenceLog::position_of_removal(const Variable& x, Value value) const {
  if (x.holes == nullptr || !x.holes->has_erased(value)) {
    const Position bound =
        position_of_bound(value < x.min ? Atom{x.id, Relation::at_least, value + 1}
                                        : Atom{x.id, Relation::at_most, value - 1});
    // Removing a bound's value makes no hole, and is logged just before the bound moves.
    return bound != at_root && removes(bound - 1, x.id, value) ? bound - 1 : bound;
  }
  if (x.holes->keeps_notes()) {
    const Position noted = x.holes->note_on(value);
    return noted < size() && removes(noted, x.id, value) ? noted : at_root;
  }
  Position at = latest(x.id, Relation::not_equal);
  while (at != at_root && !removes(at, x.id, value)) at = inferences_[at].previous;
  return at;
}

void InferenceLog::explain(const Inference& inference, Atom needed, Reason& why) const {
  const auto [variable, relation, value] = inference.atom;
  switch (inference.cause.kind) {
    case Cause::Kind::premises:
      return copy_premises(inference.cause, why);
    case Cause::Kind::sliding:
      return slide_premises(inference.cause, needed, why);
    case Cause::Kind::explored:
      for (std::uint32_t level = 0; level < inference.level; ++level) {
        why.add(inferences_[marks_[level].inferences].atom);
      }
      return;
    case Cause::Kind::holes:
      why.add({variable, relation, inference.other});
      return explain_skip(variable,
                          relation == Relation::at_least ? Range{inference.other, needed.value - 1}
                                                         : Range{needed.value + 1, inference.other},
                          why);
    case Cause::Kind::assignment:
      return why.add({variable, Relation::equal, value});
    case Cause::Kind::both_bounds:
      why.add({variable, Relation::at_least, value});
      return why.add({variable, Relation::at_most, value});
    case Cause::Kind::decision:
    case Cause::Kind::lazy:
    case Cause::Kind::clause:
      assert(false && "the log has no reason for this cause");
  }
}

void InferenceLog::explain_holes(VariableId variable, Range values, Reason& why) const {
  for (Position at = latest(variable, Relation::not_equal); at != at_root;) {
    const Inference& removal = inferences_[at];
    const Range gone = overlap(values, {removal.atom.value, removal.other});
    if (gone.min == gone.max) {
      why.add({variable, Relation::not_equal, gone.min});
    } else if (!gone.empty()) {
      // No atom says that a run of values is gone, so its own premises stand in for it.
      copy_premises(removal.cause, why);
    }
    at = removal.previous;
  }
}

void InferenceLog::explain_skip(VariableId variable, Range values, Reason& why) const {
  // Most often one value was skipped, which needs no search.
  if (values.min == values.max) return why.add({variable, Relation::not_equal, values.min});
  explain_holes(variable, values, why);
}

void InferenceLog::copy_premises(Cause cause, Reason& why) const {
  for (std::uint32_t i = 0; i < cause.second; ++i) why.add(premises_[cause.first + i]);
}

void InferenceLog::slide_premises(Cause cause, Atom needed, Reason& why) const {
  const std::span<const Atom> stored = premises_.items().subspan(cause.first, cause.second);
  // Two ordinals of floats can be further apart than a Value holds.
  const Wide slack = magnitude(Wide{stored[0].value} - needed.value);
  why.add(stored[1]);
  for (Atom premise : stored.subspan(2)) {
    premise.value = static_cast<Value>(premise.value +
                                       (premise.relation == Relation::at_least ? -slack : slack));
    why.add(premise);
  }
}

void InferenceLog::backtrack_to(std::uint32_t level) {
  inferences_.unwind(marks_[level].inferences, [&](const Inference& undone) {
    histories_[index_of(undone.atom.variable)]
        .latest[static_cast<std::size_t>(undone.atom.relation)] = undone.previous;
  });
  premises_.truncate(marks_[level].premises);
  marks_.resize(level);
}

}  // namespace facet
