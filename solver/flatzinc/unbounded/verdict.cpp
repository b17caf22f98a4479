#include "solver/flatzinc/unbounded/verdict.hpp"

#include <bit>

#include "solver/flatzinc/unbounded/ray.hpp"
#include "solver/flatzinc/unbounded/relaxed_search.hpp"
#include "solver/flatzinc/unbounded/small_solutions.hpp"
#include "solver/search/float_precision.hpp"

namespace facet::unbounded {
namespace {

using flatzinc::Ending;

constexpr std::int64_t passing_ray_budget = 300'000;
constexpr std::int64_t last_ray_budget = 30'000'000;
constexpr std::int64_t least_search_budget = 1'000'000;

bool is_maximised(const parser::Model& model) {
  return model.solve().goal == parser::Goal::maximize;
}

Interval better_than(const parser::Model& model, const flatzinc::ObjectiveScale& scale,
                     Value best) {
  const Real value =
      scale.is_float ? Real{float_at(best)} : static_cast<Real>(scale.factor * best + scale.amount);
  const Real step = scale.is_float ? precision_at(float_at(best)) : 1;
  return is_maximised(model) ? Interval{value + step, infinity} : Interval{-infinity, value - step};
}

}  // namespace

UnboundedWatch::UnboundedWatch(const parser::Model& model) : model_(model) {}
UnboundedWatch::~UnboundedWatch() = default;

bool UnboundedWatch::is_needed() {
  if (is_needed_) return *is_needed_;
  const Operand objective = model_.solve().objective;
  const auto is_open_ahead = [&](Interval bounds) {
    return std::isinf(is_maximised(model_) ? bounds.max : bounds.min);
  };
  is_needed_ = is_open_ahead(declared_bounds(model_, objective));
  if (!*is_needed_) return false;
  std::vector<Piece> pieces = read_pieces(model_);
  is_needed_ = is_open_ahead(TrueBounds(model_, pieces, {}).of(objective));
  if (*is_needed_) pieces_ = std::move(pieces);
  return *is_needed_;
}

bool UnboundedWatch::shows_unbounded(const check::Assignment& solution) {
  return std::has_single_bit(++solution_count_) &&
         has_improving_ray(model_, pieces_, solution, passing_ray_budget);
}

Ending judge_optimum(const parser::Model& model, const flatzinc::Options& options,
                     const flatzinc::Answer& best, const flatzinc::ObjectiveScale& scale,
                     std::uint64_t propagations) {
  const Operand objective = model.solve().objective;
  bool has_open = false;
  for (std::size_t i = 0; i < model.variables().size() && !has_open; ++i) {
    has_open = is_open(model, operand_for(i));
  }
  if (!has_open || objective.kind != parser::Kind::variable) return Ending::complete;

  const std::vector<Piece> pieces = read_pieces(model);
  const Limits better{{objective, better_than(model, scale, best.objective)}};
  if (is_range_enough(model, pieces, better)) return Ending::complete;
  if (best.assignment && has_improving_ray(model, pieces, *best.assignment, last_ray_budget)) {
    return Ending::unbounded;
  }
  const std::int64_t budget = least_search_budget + 2 * static_cast<std::int64_t>(propagations);
  return is_range_enough_by_search(model, pieces, better, options, budget)
             ? Ending::complete
             : Ending::complete_in_range;
}

}  // namespace facet::unbounded
