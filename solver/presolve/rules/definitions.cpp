// Removes a variable that one constraint defines and that little else uses: with s = x + y, the
// constraint s + z ≤ 9 becomes x + y + z ≤ 9. A definition that nothing uses goes altogether.

#include "solver/presolve/rules.hpp"
#include "solver/support/grouped.hpp"

namespace facet::presolve {
namespace {

using model::Comparator;
using model::VariableIndex;

class DefinitionRemover {
 public:
  explicit DefinitionRemover(Workspace& work)
      : work_(work),
        constraints_(work.model.constraints),
        uses_(work.count_uses()),
        is_needed_(work.needed_variables()),
        is_changed_(constraints_.size()),
        sums_(uses_.size(), [this](auto&& add) {
          for (std::uint32_t i = 0; i < constraints_.size(); ++i) {
            const auto* sum = constraints_[i].as<model::Linear>();
            if (sum == nullptr) continue;
            model::for_each_variable(sum->terms, [&](VariableIndex x) {
              if (uses_[x] == 2) add(x, i);
            });
          }
        }) {}

  void remove(std::uint32_t i) {
    const model::Constraint& constraint = constraints_[i];
    if (is_changed_[i] || !constraint.is<model::Linear, model::Clause, model::Conjunction>())
      return;
    if (!is_plain(constraint)) return remove_name(i);
    const auto* sum = constraint.as<model::Linear>();
    if (sum == nullptr || sum->op != Comparator::equal ||
        constraint.consistency == Consistency::domain)
      return;
    const Row* read = work_.rows.read(constraint);
    if (read == nullptr || read->summands.size() < 3) return;
    Row equation = *read;
    for (std::size_t at = 0; at < equation.summands.size(); ++at) {
      const auto [a, x] = equation.summands[at];
      if (magnitude(a) != 1 || uses_[x] > 2 || is_needed_[x] || work_.has_holes(x)) continue;
      if (a < 0) equation.mirror();
      if (uses_[x] == 1 ? remove_slack(i, equation, at) : substitute(i, equation, x)) return;
    }
  }

 private:
  void remove_name(std::uint32_t i) {
    const VariableIndex b = constraints_[i].literal.variable;
    if (b == model::no_variable || uses_[b] != 1 || is_needed_[b] || !work_.is_zero_one(b)) return;
    work_.remove(b, constraints_[i]);
    work_.drop(i);
    is_changed_[i] = true;
  }

  // Whether the others keep x within a bound of its own. It has the coefficient 1.
  bool implies_min(const Row& equation, VariableIndex x) const {
    return equation.excess() < work_.bounds(x).size();
  }
  bool implies_max(const Row& equation, VariableIndex x) const {
    return equation.bound - equation.activity.min < work_.bounds(x).size();
  }

  bool remove_slack(std::uint32_t i, const Row& equation, std::size_t at) {
    const VariableIndex x = equation.summands[at].variable;
    const bool has_min = implies_min(equation, x);
    const bool has_max = implies_max(equation, x);
    if (!has_min && !has_max) return false;
    Row rest{equation.summands, Comparator::at_most,
             equation.bound - (has_min ? work_.bounds(x).max : work_.bounds(x).min)};
    rest.summands.erase(rest.summands.begin() + static_cast<std::ptrdiff_t>(at));
    if (has_min) rest.mirror();
    work_.remove(x, constraints_[i]);
    has_min&& has_max ? work_.drop(i) : work_.restate(i, as_linear(rest, work_.model.pool));
    is_changed_[i] = true;
    return true;
  }

  bool substitute(std::uint32_t i, const Row& equation, VariableIndex x) {
    if (sums_[x].size() != 2 || !implies_min(equation, x) || !implies_max(equation, x))
      return false;
    const std::uint32_t user = sums_[x][sums_[x][0] == i ? 1 : 0];
    if (user == i || is_changed_[user] || constraints_[user].consistency == Consistency::domain)
      return false;
    Row* row = work_.rows.read(constraints_[user]);
    // Where values count, and not just bounds, the variable propagates more.
    if (row == nullptr || (row->op != Comparator::at_most &&
                           (row->op != Comparator::equal || !is_plain(constraints_[user]))))
      return false;
    const auto place = std::ranges::find(row->summands, x, &Summand::variable);
    if (place == row->summands.end()) return false;
    const Value factor = place->coefficient;
    const auto is_small = [&](Value n) { return magnitude(Wide{factor} * n) <= largest_tame; };
    if (!is_small(equation.bound) ||
        !std::ranges::all_of(equation.summands, is_small, &Summand::coefficient))
      return false;
    row->summands.erase(place);
    for (const auto [a, y] : equation.summands) {
      if (y != x) row->summands.push_back({-factor * a, y});
    }
    row->bound -= factor * equation.bound;
    work_.remove(x, constraints_[i]);
    work_.drop(i);
    work_.restate(user, as_linear(*row, work_.model.pool));
    is_changed_[i] = is_changed_[user] = true;
    return true;
  }

  Workspace& work_;
  const std::vector<model::Constraint>& constraints_;
  std::vector<std::uint32_t> uses_;
  std::vector<bool> is_needed_;
  std::vector<bool> is_changed_;
  Grouped<std::uint32_t> sums_;  ///< By variable, for those with two uses.
};

}  // namespace

void substitute_definitions(Workspace& work) {
  DefinitionRemover remover(work);
  for (std::uint32_t i = 0; i < work.model.constraints.size(); ++i) remover.remove(i);
}

}  // namespace facet::presolve
