// Finds the sum that an objective stands for. Any equation may be substituted and the result is
// still true, so the guesses here only decide how useful it is.

#include <algorithm>
#include <map>
#include <unordered_map>

#include "solver/flatzinc/structure_reader.hpp"
#include "solver/view/domain_operations.hpp"

namespace facet::flatzinc {
namespace {

using parser::Constraint;
using parser::Expression;
using parser::Kind;
using parser::Model;

constexpr int deepest_expansion = 4;
/// With weights and values below this, no sum of products overflows while the sum is being read.
constexpr Wide largest_number = Wide{1} << 40;

/// Σ weight · base + constant, over the bases of the model's variables.
struct Sum {
  std::map<std::uint32_t, Wide> weights;
  Wide constant = 0;

  void add(Wide weight, Image image) {
    weights[image.base] += weight * image.factor;
    constant += weight * image.amount;
  }
  bool is_small() const {
    return magnitude(constant) < largest_number * largest_number &&
           std::ranges::all_of(
               weights, [](const auto& term) { return magnitude(term.second) < largest_number; });
  }
};

/// The model's linear equations, each as a sum that is zero.
class Equations {
 public:
  Equations(const Model& model, const Presolve& presolve) {
    for (std::size_t i = 0; i < model.constraints().size(); ++i) {
      const Constraint& constraint = model.constraints()[i];
      if (presolve.is_dropped(i) || model.text(constraint.name) != "int_lin_eq") continue;
      if (std::optional<Sum> sum = read(model, presolve, model[constraint.arguments])) {
        for (const auto& [base, weight] : sum->weights) {
          if (magnitude(weight) == 1) by_base_[base].push_back(sums_.size());
        }
        sums_.push_back(std::move(*sum));
      }
    }
  }

  /// The longest unused one that gives `base` as a sum. Unless any will do, all its terms must add.
  std::optional<Sum> take_definition(std::uint32_t base, bool takes_any) {
    Sum* best = nullptr;
    for (const std::size_t i : by_base_[base]) {
      Sum& sum = sums_[i];
      if (sum.weights.empty() || (best != nullptr && best->weights.size() >= sum.weights.size()))
        continue;
      const auto adds = [&](const auto& term) {
        return term.first == base || term.second * sum.weights[base] < 0;
      };
      if (takes_any || std::ranges::all_of(sum.weights, adds)) best = &sum;
    }
    return best == nullptr ? std::nullopt : std::optional(std::exchange(*best, {}));
  }

 private:
  static std::optional<Sum> read(const Model& model, const Presolve& presolve,
                                 std::span<const Expression> arguments) {
    Sum sum{{}, -Wide{model.integer(arguments[2])}};
    const std::span<const Expression> xs = model.elements(arguments[1]);
    for (std::size_t i = 0; i < xs.size(); ++i) {
      const Wide weight = model.integer(model.elements(arguments[0])[i]);
      if (magnitude(weight) >= largest_number) return std::nullopt;
      if (xs[i].kind == Kind::variable) {
        sum.add(weight, presolve.image_of(Model::variable_index(xs[i])));
      } else {
        sum.constant += weight * model.integer(xs[i]);
      }
    }
    std::erase_if(sum.weights, [](const auto& term) { return term.second == 0; });
    return sum.is_small() ? std::optional(std::move(sum)) : std::nullopt;
  }

  std::vector<Sum> sums_;
  std::unordered_map<std::uint32_t, std::vector<std::size_t>> by_base_;
};

void substitute(Sum& sum, std::uint32_t base, const Sum& definition) {
  const Wide factor = -sum.weights[base] * definition.weights.at(base);
  for (const auto& [other, weight] : definition.weights) sum.weights[other] += factor * weight;
  sum.constant += factor * definition.constant;
}

}  // namespace

CostSum read_cost_sum(const Model& model, const Problem& problem) {
  const parser::Solve& solve = model.solve();
  if (!model.is_variable(solve.objective, parser::Type::integer)) return {};
  const Image objective = problem.presolve.image_of(Model::variable_index(solve.objective));
  const bool is_maximised = (solve.goal == parser::Goal::maximize) == (objective.factor > 0);
  Sum sum{{{objective.base, is_maximised ? -1 : 1}}};
  Equations equations(model, problem.presolve);
  for (int depth = 0; depth < deepest_expansion; ++depth) {
    for (const auto& term : Sum(sum).weights) {
      const Wide weight = sum.weights[term.first];
      if (weight == 0 || magnitude(weight) >= largest_number) continue;
      if (const auto definition = equations.take_definition(term.first, depth == 0))
        substitute(sum, term.first, *definition);
    }
    if (!sum.is_small()) return {};
  }

  CostSum cost{{}, saturate(sum.constant)};
  Wide reach = magnitude(sum.constant);
  for (const auto& [base, weight] : sum.weights) {
    if (weight == 0) continue;
    const std::optional<IntVar> x = problem.variables.carrier(base);
    if (!x) return {};
    reach += magnitude(weight) * largest_magnitude(*x);
    cost.terms.push_back({static_cast<Value>(weight), *x});
  }
  return reach < largest_value / 4 ? cost : CostSum();
}

}  // namespace facet::flatzinc
