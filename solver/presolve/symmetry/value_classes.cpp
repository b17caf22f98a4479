#include "solver/presolve/symmetry/value_classes.hpp"

#include <map>

#include "solver/model/kinds/counting.hpp"
#include "solver/model/kinds/distinct.hpp"
#include "solver/model/list_memo.hpp"
#include "solver/support/disjoint_sets.hpp"

namespace facet::presolve {
namespace {

using model::VariableIndex;

class UseReader {
 public:
  explicit UseReader(Workspace& work)
      : compared(work.model.variables.size()),
        is_number(work.pinned_variables()),
        is_named(is_number.size()),
        is_used(is_number.size()),
        work_(work) {
    if (work.model.objective)
      std::visit([this](const auto& total) { add_numbers(total); }, work.model.objective->total);
    for (std::uint32_t i = 0; i < work.model.constraints.size(); ++i) {
      const model::Constraint& constraint = work.model.constraints[i];
      add_numbers(constraint.literal);
      if (!read(constraint, i))
        constraint.for_each_field([this](const auto& field) { add_numbers(field); });
    }
    work.effort.spend(3 * work.model.constraints.size());
  }

  DisjointSets compared;
  std::vector<bool> is_number;  ///< Whether something reads its value as more than a name.
  std::vector<bool> is_named;
  std::vector<bool> is_used;
  std::vector<ValueClasses::Ceiling> ceilings;

 private:
  void add_numbers(const auto& field) {
    scan_.read(field, [this](VariableIndex x) { is_number[x] = true; });
  }

  static bool are_plain(model::Terms xs) {
    return std::ranges::all_of(xs, [](model::Term x) { return x == model::Term::of(x.variable); });
  }

  bool add_names(model::Terms xs, bool names_values, const auto&... numbers) {
    work_.effort.spend(xs.size());
    if (!are_plain(xs)) return false;
    for (const model::Term x : xs) {
      compared.join(xs.front().variable, x.variable);
      is_used[x.variable] = true;
      if (names_values) is_named[x.variable] = true;
    }
    (add_numbers(numbers), ...);
    return true;
  }

  bool read(const model::Constraint& constraint, std::uint32_t i) {
    if (const Row* row = work_.rows.read(constraint)) return read(*row, is_plain(constraint));
    if (const auto* k = constraint.as<model::AllDifferent>())
      return k->exceptions.empty() && add_names(k->xs, false);
    if (const auto* k = constraint.as<model::NValue>()) return add_names(k->xs, false, k->n);
    if (const auto* k = constraint.as<model::Count>()) return add_names(k->xs, true, k->n);
    if (const auto* k = constraint.as<model::GlobalCardinality>())
      return add_names(k->xs, true, k->counts);
    if (const auto* k = constraint.as<model::BinPacking>())
      return add_names(k->bins, true, k->loads);
    const auto* k = constraint.as<model::Maximum>();
    if (k == nullptr || !is_plain(constraint) || !are_plain(k->xs) || !are_plain({&k->result, 1}))
      return false;
    for (const model::Term x : k->xs) ceilings.push_back({x.variable, k->result.variable, i});
    is_number[k->result.variable] = true;
    return true;
  }

  bool read(const Row& row, bool is_plain) {
    const auto term = [&](std::size_t i) { return model::Term::of(row.summands[i].variable); };
    const bool is_order = row.op == model::Comparator::at_most;
    if (row.summands.size() == 1) return !is_order && add_names(std::array{term(0)}, true);
    if (!row.is_difference() || row.bound != 0) return false;
    if (!is_order) return add_names(std::array{term(0), term(1)}, false);
    if (!is_plain) return false;
    const std::size_t top = row.summands[0].coefficient > 0 ? 1 : 0;
    ceilings.push_back({term(1 - top).variable, term(top).variable, std::nullopt});
    is_number[term(top).variable] = true;
    return true;
  }

  Workspace& work_;
  model::VariableScan scan_;
};

}  // namespace

ValueClasses::ValueClasses(Workspace& work) {
  UseReader uses(work);
  const auto count = static_cast<VariableIndex>(uses.is_used.size());
  for (VariableIndex x = 0; x < count; ++x) {
    if (uses.is_number[x]) uses.is_number[uses.compared.of(x)] = true;
  }
  std::map<VariableIndex, Class> by_root;
  for (VariableIndex x = 0; x < count; ++x) {
    if (!uses.is_used[x] || uses.is_number[uses.compared.of(x)]) continue;
    Class& group = by_root[uses.compared.of(x)];
    group.members.push_back(x);
    group.values = span_of(group.values, work.bounds(x));
    group.names_values = group.names_values || uses.is_named[x];
  }
  for (const Ceiling& ceiling : uses.ceilings) {
    const auto group = by_root.find(uses.compared.of(ceiling.member));
    if (group != by_root.end()) group->second.ceilings.push_back(ceiling);
  }
  // Variables that are never compared may still count the same things, as bins do.
  std::map<std::pair<Value, Value>, std::size_t> by_values;
  for (auto& [root, group] : by_root) {
    if (group.values.size() < 2 ||
        group.values.size() > work.parameters.whole("presolve.named_values"))
      continue;
    if (group.names_values && group.ceilings.empty()) {
      const auto [like, is_new] =
          by_values.emplace(std::pair(group.values.min, group.values.max), classes.size());
      if (!is_new) {
        std::ranges::copy(group.members, std::back_inserter(classes[like->second].members));
        continue;
      }
    }
    classes.push_back(std::move(group));
  }
}

}  // namespace facet::presolve
