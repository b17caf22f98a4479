#include "solver/search/lns/restrictor.hpp"

#include <algorithm>

#include "solver/post/variables.hpp"

namespace facet {

std::vector<Atom> Restrictor::atoms_for(const Restriction& restriction,
                                        const model::Assignment& base) {
  post::Variables& variables = *tree_.strategy().posted;
  std::vector<Atom> atoms;
  const Atom order = restriction.orders.empty() ? Atom::constant(true) : keep(restriction.orders);
  for (const VariableIndex x : restriction.kept) {
    const Variable& variable = variables[x];
    if (variable.is_set_half()) {
      for (const Atom atom : variables.atoms_for(
               {model::SetTerm{x}, model::SetTerm{model::no_variable, base.elements(x)}},
               tree_.store().parameters().count("lns.set_elements")))
        atoms.push_back(tree_.store().canonical(atom));
    } else if (!variable.fixed()) {
      atoms.push_back({variable.id, Relation::equal, base.integer(x)});
    }
  }
  atoms.push_back(order);
  std::erase_if(atoms, [&](Atom atom) { return tree_.store().holds(!atom); });
  return atoms;
}

/// Ends the last orders, and returns the atom that switches on these.
Atom Restrictor::keep(const std::vector<Restriction::Order>& orders) {
  Store& store = tree_.store();
  post::Variables& variables = *tree_.strategy().posted;
  if (!epoch_) {
    std::vector<IntVar> starts;
    for (const std::vector<Shape::Task>& tasks : shape_.resources) {
      for (const Shape::Task& task : tasks)
        starts.push_back(variables.as<ShiftedVar>(task.start).operand());
    }
    const auto id_of = [](IntVar x) { return x.variable().id; };
    std::ranges::sort(starts, {}, id_of);
    starts.erase(std::unique(starts.begin(), starts.end()), starts.end());
    epoch_.emplace(store.new_variable(Range{0, largest_value}));
    post_kept_order(store, *epoch_, std::move(starts), lags_);
    tree_.take_in_new_constraints();
  }
  const IntVar epoch = *epoch_;
  lags_->clear();
  if (tree_.outcome() == Outcome::fixpoint)
    tree_.explore(store.decide(epoch.at_least(epoch.min() + 1)));
  for (const Restriction::Order& order : orders) {
    const auto before = variables.as<ShiftedVar>(order.before);
    const auto after = variables.as<ShiftedVar>(order.after);
    lags_->push_back(
        {before.operand(), after.operand(), Wide{before.amount()} + order.lag - after.amount()});
  }
  return epoch.at_most(epoch.min());
}

}  // namespace facet
