#include "solver/kernel/inference_log.hpp"

#include <cassert>

namespace facet {

void Reason::add_gap(const Variable& x, Range values) {
  if (values.empty()) return;
  if (values.min == values.max) return add({x.id, Relation::not_equal, values.min});
  if (values.max < x.min) return add({x.id, Relation::at_least, values.max + 1});
  if (values.min > x.max) return add({x.id, Relation::at_most, values.min - 1});
  // Both bounds are in the domain, so the values lie strictly between them.
  log_.explain_holes(x.id, values, *this);
}

void InferenceLog::explain(const Inference& inference, Reason& why) const {
  const auto [variable, relation, value] = inference.atom;
  switch (inference.cause.kind) {
    case Cause::Kind::premises:
      return copy_premises(inference.cause, why);
    case Cause::Kind::holes:
      why.add({variable, relation, inference.other});
      return explain_holes(variable,
                           relation == Relation::at_least ? Range{inference.other, value - 1}
                                                          : Range{value + 1, inference.other},
                           why);
    case Cause::Kind::assignment:
      return why.add({variable, Relation::equal, value});
    case Cause::Kind::both_bounds:
      why.add({variable, Relation::at_least, value});
      return why.add({variable, Relation::at_most, value});
    case Cause::Kind::decision:
      assert(false && "a decision has no reason");
  }
}

void InferenceLog::explain(const Conflict& conflict, Reason& why) const {
  copy_premises(conflict.cause, why);
  why.add(!conflict.atom);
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

void InferenceLog::copy_premises(Cause cause, Reason& why) const {
  for (std::uint32_t i = 0; i < cause.count; ++i) why.add(premises_[cause.first + i]);
}

void InferenceLog::backtrack_to(std::uint32_t level) {
  inferences_.unwind(marks_[level].inferences, [&](const Inference& undone) {
    latest_[index_of(undone.atom.variable)][static_cast<std::size_t>(undone.atom.relation)] =
        undone.previous;
  });
  premises_.truncate(marks_[level].premises);
  marks_.resize(level);
}

}  // namespace facet
