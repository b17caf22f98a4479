// Keeps apart the literals of claims that clash on one sum: with a → x < y and b → y < x, it adds
// ¬a ∨ ¬b. Bounds alone show that only once the domains are nearly fixed.

#include "solver/presolve/claims.hpp"
#include "solver/presolve/rules.hpp"

namespace facet::presolve {

void add_exclusions(Workspace& work) {
  std::vector<std::pair<model::Literal, Claim>> implications;
  for_each_shared_sum(work, [&](auto /*sum*/, std::span<const Claim> claims) {
    if (claims.size() > work.parameters.count("presolve.most_claims")) return;
    implications.clear();
    for (const Claim& claim : claims) {
      const model::Constraint& constraint = work.model.constraints[claim.constraint];
      if (!is_plain(constraint)) implications.emplace_back(constraint.literal, claim);
      if (is_reified(constraint)) implications.emplace_back(!constraint.literal, !claim);
    }
    work.effort.spend(implications.size() * implications.size());
    for (const auto& [a, first] : implications) {
      for (const auto& [b, second] : implications) {
        if (first.constraint < second.constraint &&
            (second.truth_within(first.allowed()) == false ||
             first.truth_within(second.allowed()) == false))
          work.add_clause(!a, !b);
      }
    }
  });
}

}  // namespace facet::presolve
