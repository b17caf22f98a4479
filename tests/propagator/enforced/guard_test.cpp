#include <map>

#include "solver/model/kinds/distinct.hpp"
#include "solver/model/kinds/extensional.hpp"
#include "solver/model/kinds/graph.hpp"
#include "solver/model/kinds/scheduling.hpp"
#include "solver/model/kinds/set.hpp"
#include "solver/propagator/distinct/all_different.hpp"
#include "solver/propagator/enforced/guard.hpp"
#include "solver/propagator/enforced/meaning.hpp"
#include "solver/propagator/extensional/mdd.hpp"
#include "solver/propagator/graph/circuit.hpp"
#include "solver/propagator/scheduling/cumulative.hpp"
#include "solver/propagator/set/union.hpp"
#include "solver/propagator/set/variable.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/propagator/harness/set_kind.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

/// The same arguments in another store.
Arguments copy_into(Store& inner, const Arguments& outer, std::vector<Twins>& twins) {
  Arguments copies;
  std::map<Variable*, std::vector<Variable*>> known;
  for (std::size_t i = 0; i < outer.kernel_variables.size(); ++i) {
    const std::vector<Variable*>& parts = outer.kernel_variables[i];
    const auto [entry, is_new] = known.try_emplace(parts[0]);
    const std::uint32_t first = inner.variable_count();
    if (is_new && parts.size() == 1) inner.new_variable(parts[0]->bounds());
    if (is_new && parts.size() > 1) new_set_variable(inner, outer.set(i).frame());
    for (std::uint32_t k = 0; is_new && k < parts.size(); ++k) {
      entry->second.push_back(&inner.variable(VariableId{first + k}));
      twins.push_back({parts[k], entry->second.back()});
    }
    copies.kernel_variables.push_back(entry->second);
  }
  return copies;
}

/// Under a true literal the guard must be as strong as the plain constraint.
void verify_guarded(const Case& plain) {
  Case guarded = plain;
  guarded.name = "guarded " + plain.name;
  guarded.negation_claim = guarded.conditional_claim = Strength::none;
  guarded.post = [plain](Poster p, const Arguments& x) {
    if (p.mode() != Poster::Mode::ignored && !p.is_negated()) {
      auto inner = std::make_unique<Store>();
      std::vector<Twins> twins;
      plain.post(Poster(*inner, plain.annotation), copy_into(*inner, x, twins));
      const Literal truth = negated(BoolVar(p.store().variable(VariableId{})));
      post_guard(p.store(), p.is_plain() ? truth : p.literal(), std::move(inner), std::move(twins));
    }
    std::vector<IntOrSet> operands;
    for (std::size_t i = 0; i < x.kernel_variables.size(); ++i)
      x.kernel_variables[i].size() == 1 ? operands.emplace_back(x[i])
                                        : operands.emplace_back(x.set(i));
    post_meaning(p, operands, [plain, operands](const model::Assignment& solution) {
      std::vector<Value> values;
      for (model::VariableIndex i = 0; i < operands.size(); ++i) {
        values.push_back(operands[i].index() == 0
                             ? solution.integer(i)
                             : mask_of({solution.elements(i).begin(), solution.elements(i).end()}));
      }
      return plain.holds(values);
    });
  };
  verify(guarded);
}

TEST_CASE("a guard enforces constraints that know nothing of its literal") {
  for (const Kind& kind : {integer({0, 3}), integer({-2, 4}), boolean()}) {
    verify_guarded({.name = "all different of " + kind.name,
                    .arguments = repeated(kind.name == boolean().name ? 2 : 4, kind),
                    .post =
                        [](Poster p, const Arguments& x) {
                          post_all_different(p, x.shifted(0, x.kernel_variables.size()));
                        },
                    .holds = [](Values v) { return model::AllDifferent::holds(v, {}); },
                    .claim = Strength::domain,
                    .annotation = Consistency::domain});
  }
  verify_guarded(
      {.name = "subcircuit",
       .arguments = repeated(4, integer({-1, 3})),
       .post = [](Poster p, const Arguments& x) { post_subcircuit(p, x.shifted(0, 4), 0); },
       .holds = [](Values v) { return model::Subcircuit::holds(v, 0); }});
  verify_guarded({.name = "disjoint sets, with a variable that has no twin",
                  .arguments = repeated(3, set({-1, 1})),
                  .post =
                      [](Poster p, const Arguments& x) {
                        post_all_disjoint(p, {x.set(0), x.set(1), x.set(2)});
                      },
                  .holds = [](Values v) { return model::AllDisjoint::holds(as_sets(v)); }});
}

}  // namespace

}  // namespace facet::harness
