#include "solver/presolve/symmetry/colours.hpp"

#include <set>

#include "solver/presolve/locks.hpp"

namespace facet::presolve {
namespace {

using model::VariableIndex;

/// Such a renaming never raises the largest value of all, but may raise that of some members.
bool has_common_ceiling(const ValueClasses::Class& group, const Locks& locks) {
  std::set<VariableIndex> capped;
  for (const auto& [member, top, maximum] : group.ceilings) {
    if (top != group.ceilings.front().top || (maximum && !locks.is_waived(2 * *maximum + 1)))
      return false;
    capped.insert(member);
  }
  return capped.size() == group.members.size();
}

}  // namespace

std::vector<ValueClasses::Class> find_colourings(Workspace& work,
                                                 std::span<const ValueClasses::Class> classes) {
  std::vector<ValueClasses::Class> colourings;
  std::optional<Locks> locks;
  for (const ValueClasses::Class& group : classes) {
    const auto has_all_values = [&](VariableIndex x) {
      return work.bounds(x) == group.values && !work.has_holes(x);
    };
    if (group.names_values || group.ceilings.empty() ||
        !std::ranges::all_of(group.members, has_all_values))
      continue;
    if (!locks) locks.emplace(work);
    if (has_common_ceiling(group, *locks)) colourings.push_back(group);
  }
  return colourings;
}

}  // namespace facet::presolve
