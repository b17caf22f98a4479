// Solves the equations over all integers, whatever the domains: a + b = 2p and a − b = 2q + 1 add
// up to 2a = 2p + 2q + 1, which has no whole solution.
//
// It eliminates a variable with the coefficient ±1. Where there is none, changes of variable run
// Euclid's algorithm on the coefficients until there is.

#include <map>
#include <numeric>
#include <unordered_map>

#include "solver/presolve/rules.hpp"

namespace facet::presolve {
namespace {

using model::VariableIndex;

class IntegerSystem {
 public:
  IntegerSystem(Workspace& work, std::int64_t limit)
      : work_(work), limit_(limit), model_variable_count_(work.model.variables.size()) {}

  /// Takes an equation in terms of the variables that the earlier ones left free.
  void add(const model::Linear& equation, Value modulus) {
    Sum zero;
    if (!add_to(zero.constant, -Wide{equation.bound})) return;
    for (std::size_t i = 0; i < equation.terms.size(); ++i) {
      const Wide a = equation.coefficients[i];
      const model::Term x = equation.terms[i];
      const Range range = is_constant(x) ? Range{0, 0} : work_.bounds(x.variable);
      const bool is_fixed = range.size() == 1;
      if (!add_to(zero.constant, a * (x.amount + (is_fixed ? x.factor * range.min : 0))) ||
          (!is_fixed && !add_to(zero.weights[x.variable], a * x.factor))) {
        return;
      }
    }
    if (modulus != 0) zero.weights[new_variable()] = modulus;
    if (expand(zero)) solve(std::move(zero));
  }

  bool is_tired() const { return work_.effort.spent() > limit_ || work_.is_refuted(); }

 private:
  struct Sum {
    std::map<VariableIndex, Value> weights;
    Value constant = 0;
  };
  struct Definition {
    std::size_t age;
    Sum sum;
  };

  /// False if the total grows too large.
  static bool add_to(Value& total, Wide more) {
    total = saturate(total + more);
    return magnitude(total) <= largest_tame;
  }

  VariableIndex new_variable() {
    return static_cast<VariableIndex>(model_variable_count_ + new_count_++);
  }

  /// Substitutes the definitions, oldest first. False if numbers or effort grow too large.
  bool expand(Sum& sum) {
    std::map<std::size_t, VariableIndex> due;
    const auto note = [&](VariableIndex x) {
      if (const auto known = definitions_.find(x); known != definitions_.end())
        due.emplace(known->second.age, x);
    };
    for (const auto& [x, weight] : sum.weights) note(x);
    work_.effort.spend(8 * sum.weights.size());
    while (!due.empty()) {
      const VariableIndex x = due.extract(due.begin()).mapped();
      const Wide factor = sum.weights.extract(x).mapped();
      if (factor == 0) continue;
      const Sum& definition = definitions_.at(x).sum;
      work_.effort.spend(8 * (definition.weights.size() + 1));
      if (is_tired() || !add_to(sum.constant, factor * definition.constant)) return false;
      for (const auto& [y, weight] : definition.weights) {
        if (!add_to(sum.weights[y], factor * weight)) return false;
        note(y);
      }
    }
    std::erase_if(sum.weights, [](const auto& term) { return term.second == 0; });
    return true;
  }

  void solve(Sum zero) {
    Value common = 0;
    for (const auto& [x, weight] : zero.weights) common = std::gcd(common, weight);
    if (common == 0 ? zero.constant != 0 : zero.constant % common != 0) return work_.refute();
    while (!zero.weights.empty()) {
      work_.effort.spend(8 * zero.weights.size());
      const auto smallest = std::ranges::min_element(
          zero.weights, {}, [](const auto& term) { return magnitude(term.second); });
      const auto [x, pivot] = *smallest;
      zero.weights.erase(smallest);
      // x is a new variable less the whole quotients of the rest, which leaves the remainders.
      Sum definition{{}, -(zero.constant / pivot)};
      zero.constant %= pivot;
      for (auto& [y, weight] : zero.weights) {
        definition.weights[y] = -(weight / pivot);
        weight %= pivot;
      }
      std::erase_if(zero.weights, [](const auto& term) { return term.second == 0; });
      if (!zero.weights.empty()) {
        const VariableIndex replacement = new_variable();
        definition.weights[replacement] = 1;
        zero.weights[replacement] = pivot;
      }
      if (definition.weights.empty() && x < model_variable_count_)
        work_.impose({x, Relation::equal, definition.constant});
      definitions_.emplace(x, Definition{definitions_.size(), std::move(definition)});
    }
  }

  Workspace& work_;
  std::int64_t limit_;
  std::size_t model_variable_count_;
  std::size_t new_count_ = 0;
  std::unordered_map<VariableIndex, Definition> definitions_;
};

/// sum = modulus · k for some k.
struct Congruence {
  model::Linear sum;
  Value modulus;
};

std::optional<Congruence> congruence_in(const model::Constraint& constraint, model::Pool& pool) {
  if (const auto* sum = constraint.as<model::Linear>();
      sum != nullptr && sum->op == model::Comparator::equal)
    return Congruence{*sum, 0};
  if (const auto* k = constraint.as<model::Remainder>(); k != nullptr && is_constant(k->y))
    return Congruence{
        {pool.keep<Value>({1, -1}), pool.keep({k->x, k->z}), model::Comparator::equal, 0},
        k->y.amount};
  if (const auto* k = constraint.as<model::Parity>()) {
    return Congruence{{pool.map(k->literals, [](model::Literal /*b*/) { return Value{1}; }),
                       pool.map(k->literals, model::as_term), model::Comparator::equal, 1},
                      2};
  }
  return std::nullopt;
}

}  // namespace

void eliminate_over_integers(Workspace& work) {
  // Search soon refutes a clash among a few narrow variables, so the wide ones go first.
  const auto is_wide = [&](model::Term x) {
    return !is_constant(x) &&
           work.bounds(x.variable).size() > work.parameters.whole("presolve.wide_domain");
  };
  const std::int64_t steps = work.parameters.whole("presolve.lattice_steps");
  IntegerSystem system(work, work.effort.spent() + steps);
  model::Pool pool;
  for (const bool takes_wide : {true, false}) {
    if (!takes_wide && work.scope.depth != Scope::Depth::full) break;
    for (const model::Constraint& constraint : work.model.constraints) {
      if (system.is_tired()) return;
      const auto congruence = is_plain(constraint) ? congruence_in(constraint, pool) : std::nullopt;
      if (congruence && std::ranges::any_of(congruence->sum.terms, is_wide) == takes_wide)
        system.add(congruence->sum, congruence->modulus);
    }
  }
}

}  // namespace facet::presolve
