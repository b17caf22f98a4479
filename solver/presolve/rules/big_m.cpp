// Reads a big M as the implication that it stands for: x − y + 100b ≤ 97 becomes b → x − y ≤ −3, if
// the row always holds without b. A difference is then checked for cycles, and may join a machine.

#include "solver/presolve/matrix.hpp"
#include "solver/presolve/rules.hpp"

namespace facet::presolve {

void enforce_big_ms(Workspace& work) {
  for (std::size_t i = 0; i < work.model.constraints.size(); ++i) {
    model::Constraint& constraint = work.model.constraints[i];
    Row* row = is_plain(constraint) ? work.rows.read(constraint) : nullptr;
    if (row == nullptr || row->op != model::Comparator::at_most || row->summands.size() != 3)
      continue;
    const auto is_switch = [&](Summand summand) { return work.is_zero_one(summand.variable); };
    if (std::ranges::count_if(row->summands, is_switch) != 1) continue;
    const auto place = std::ranges::find_if(row->summands, is_switch);
    const Summand big = *place;
    if (magnitude(big.coefficient) < row->excess()) continue;
    row->summands.erase(place);
    if (!row->is_difference()) continue;
    row->bound -= std::max<Value>(big.coefficient, 0);
    constraint.literal = literal_of(work, side_of(big));
    constraint.enforcement = model::Enforcement::implied;
    work.restate(i, as_linear(*row, work.model.pool));
  }
}

}  // namespace facet::presolve
