#include "solver/flatzinc/assignment.hpp"

namespace facet::flatzinc {

check::Assignment assignment_of(const parser::Model& model, const Variables& variables) {
  check::Assignment assignment(model.variables().size());
  for (std::size_t i = 0; i < assignment.size(); ++i) {
    const parser::Type type = model.variables()[i].type;
    if (type == parser::Type::set) {
      auto& ranges = assignment[i].emplace<std::vector<parser::IntRange>>();
      for (const Range range : to_vector(variables.set(i).lower())) {
        ranges.push_back({range.min, range.max});
      }
    } else if (type == parser::Type::floating) {
      assignment[i] = variables.floating(i).first();
    } else {
      assignment[i] = variables.value(i);
    }
  }
  return assignment;
}

}  // namespace facet::flatzinc
