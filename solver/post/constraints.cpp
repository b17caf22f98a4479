#include "solver/post/constraints.hpp"

#include <fmt/format.h>

#include "solver/model/kinds/bool.hpp"
#include "solver/post/enforced.hpp"
#include "solver/post/line.hpp"
#include "solver/propagator/bool/atom_channel.hpp"

namespace facet::post {
namespace {

/// Those on one variable go together, as they may share a propagator.
void post_conditions(Variables& variables) {
  std::vector<std::pair<model::VariableIndex, AtomLink>> all;
  for (const model::Constraint& constraint : variables.model().constraints) {
    const auto* condition = constraint.as<model::Condition>();
    if (condition == nullptr) continue;
    const auto [x, relation, value] = condition->atom;
    all.emplace_back(x, AtomLink{variables.as<Literal>(constraint.literal),
                                 {variables[x], relation, value},
                                 constraint.enforcement == model::Enforcement::equivalent});
  }
  std::ranges::stable_sort(all, {}, [](const auto& entry) { return entry.first; });
  std::vector<AtomLink> links;
  for (std::size_t i = 0; i < all.size(); ++i) {
    links.push_back(all[i].second);
    if (i + 1 == all.size() || all[i + 1].first != all[i].first) {
      post_atom_links(Poster(variables.store()), std::exchange(links, {}));
    }
  }
}

}  // namespace

Poster poster_for(const model::Constraint& constraint, Variables& variables) {
  const Poster plain(variables.store(), constraint.consistency);
  if (constraint.enforcement == model::Enforcement::always) return plain;
  const auto b = variables.as<Literal>(constraint.literal);
  return constraint.enforcement == model::Enforcement::implied ? plain.implied_by(b)
                                                               : plain.equivalent_to(b);
}

void post_constraints(Variables& variables) {
  post_conditions(variables);
  std::unordered_map<const model::Kind*, Line> lines;
  for (const Line& entry : table()) lines.emplace(entry.kind, entry);
  const Model& model = variables.model();
  Enforcer enforcer(variables);
  for (const model::Constraint& constraint : model.constraints) {
    if (constraint.is<model::Condition>()) continue;
    try {
      const Line& entry = lines.at(constraint.kind());
      const Poster poster = poster_for(constraint, variables);
      entry.is_global && !poster.is_plain() ? enforcer.post(constraint)
                                            : entry.post(poster, variables, constraint);
    } catch (const ArgumentError& error) {
      throw ModelError(fmt::format("{}: {}: {}", model.origins->place(constraint.origin),
                                   model.origins->name(constraint.origin), error.what()));
    }
  }
}

}  // namespace facet::post
