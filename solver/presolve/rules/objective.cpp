// Writes the objective out through the equations that define it: with z = x + y and y = 2u + v, it
// is x + 2u + v. Any equation may be substituted and the result is still true, so the guesses here
// only decide how useful it is.

#include <map>
#include <unordered_map>

#include "solver/model/kinds/int.hpp"
#include "solver/presolve/rules.hpp"

namespace facet::presolve {
namespace {

using model::VariableIndex;

/// With weights below this, no sum of products overflows.
constexpr Wide largest_weight = Wide{1} << 40;

/// Σ weight · variable + constant
struct WeightedSum {
  std::map<VariableIndex, Wide> weights;
  Wide constant = 0;

  bool is_small() const {
    return magnitude(constant) < largest_weight * largest_weight &&
           std::ranges::all_of(
               weights, [](const auto& term) { return magnitude(term.second) < largest_weight; });
  }

  /// `zero` has the weight ±1 on x.
  void eliminate(VariableIndex x, const WeightedSum& zero) {
    const Wide factor = -weights[x] * zero.weights.at(x);
    for (const auto& [other, weight] : zero.weights) weights[other] += factor * weight;
    constant += factor * zero.constant;
  }
};

std::optional<WeightedSum> as_zero(const model::Linear& equation) {
  WeightedSum sum{{}, -Wide{equation.bound}};
  for (std::size_t i = 0; i < equation.terms.size(); ++i) {
    const Wide weight = equation.coefficients[i];
    const model::Term x = equation.terms[i];
    if (magnitude(weight) >= largest_weight) return std::nullopt;
    if (!is_constant(x)) sum.weights[x.variable] += weight * x.factor;
    sum.constant += weight * x.amount;
  }
  std::erase_if(sum.weights, [](const auto& term) { return term.second == 0; });
  return sum.is_small() ? std::optional(std::move(sum)) : std::nullopt;
}

/// The Model's equations, each of which is used once.
class Definitions {
 public:
  explicit Definitions(const Model& model) : model_(model), is_read_(model.constraints.size()) {}

  /// Reads those on the variables of the sum.
  void read_around(const WeightedSum& sum) {
    std::vector<bool> is_wanted(model_.variables.size());
    for (const auto& [x, weight] : sum.weights) is_wanted[x] = weight != 0;
    const auto has_wanted = [&](model::Term x) { return !is_constant(x) && is_wanted[x.variable]; };
    for (std::size_t i = 0; i < is_read_.size(); ++i) {
      const auto* linear = model_.constraints[i].as<model::Linear>();
      if (is_read_[i] || linear == nullptr || linear->op != model::Comparator::equal ||
          model_.constraints[i].enforcement != model::Enforcement::always ||
          std::ranges::none_of(linear->terms, has_wanted)) {
        continue;
      }
      is_read_[i] = true;
      if (std::optional<WeightedSum> zero = as_zero(*linear)) add(std::move(*zero));
    }
  }

  /// The longest that gives x as a sum. Unless any will do, all its terms must add.
  std::optional<WeightedSum> take(VariableIndex x, bool takes_any) {
    WeightedSum* best = nullptr;
    for (const std::size_t i : by_variable_[x]) {
      WeightedSum& zero = zeros_[i];
      if (zero.weights.size() <= (best == nullptr ? 0 : best->weights.size())) continue;
      const auto adds = [&](const auto& term) {
        return term.first == x || term.second * zero.weights[x] < 0;
      };
      if (takes_any || std::ranges::all_of(zero.weights, adds)) best = &zero;
    }
    return best == nullptr ? std::nullopt : std::optional(std::exchange(*best, {}));
  }

 private:
  void add(WeightedSum zero) {
    for (const auto& [x, weight] : zero.weights) {
      if (magnitude(weight) == 1) by_variable_[x].push_back(zeros_.size());
    }
    zeros_.push_back(std::move(zero));
  }

  const Model& model_;
  std::vector<bool> is_read_;
  std::vector<WeightedSum> zeros_;
  std::unordered_map<VariableIndex, std::vector<std::size_t>> by_variable_;
};

std::optional<WeightedSum> written_out(const Model& model, model::Term total, std::int64_t depth) {
  WeightedSum sum{{{total.variable, total.factor}}, total.amount};
  Definitions definitions(model);
  for (std::int64_t level = 0; level < depth; ++level) {
    definitions.read_around(sum);
    bool has_grown = false;
    for (const auto& term : WeightedSum(sum).weights) {
      const Wide weight = sum.weights[term.first];
      if (weight == 0 || magnitude(weight) >= largest_weight) continue;
      if (const auto zero = definitions.take(term.first, level == 0)) {
        sum.eliminate(term.first, *zero);
        has_grown = true;
      }
    }
    if (!sum.is_small()) return std::nullopt;
    if (!has_grown) break;
  }
  return sum;
}

}  // namespace

void write_out_objective(Model& model, std::int64_t depth) {
  const auto* total = model.objective ? std::get_if<model::Term>(&model.objective->total) : nullptr;
  if (total == nullptr || is_constant(*total)) return;
  const std::optional<WeightedSum> sum = written_out(model, *total, depth);
  if (!sum || magnitude(sum->constant) > largest_value) return;
  std::vector<Value> coefficients{1};
  std::vector terms{model::Term::constant(static_cast<Value>(sum->constant))};
  for (const auto& [x, weight] : sum->weights) {
    if (weight == 0) continue;
    coefficients.push_back(static_cast<Value>(weight));
    terms.push_back(model::Term::of(x));
  }
  model.objective->coefficients = model.pool.keep(coefficients);
  model.objective->terms = model.pool.keep(terms);
}

}  // namespace facet::presolve
