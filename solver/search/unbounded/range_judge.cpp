#include "solver/search/unbounded/range_judge.hpp"

#include <bit>

#include "solver/search/branch/float_precision.hpp"
#include "solver/search/unbounded/linear_bounds.hpp"
#include "solver/search/unbounded/linear_ray.hpp"
#include "solver/search/unbounded/ray.hpp"
#include "solver/search/unbounded/relaxed_search.hpp"
#include "solver/search/unbounded/small_solutions.hpp"

namespace facet::unbounded {
namespace {

Interval better_than(const Model& model, const model::Assignment& best) {
  const Operand total = objective_of(model);
  const Real value = total.is_float ? Real{best.real(total.variable)}
                                    : static_cast<Real>(best.integer(total.variable));
  const Real step = total.is_float ? precision_at(best.real(total.variable)) : 1;
  return model.objective->is_maximised ? Interval{value + step, infinity}
                                       : Interval{-infinity, value - step};
}

}  // namespace

bool RangeJudge::is_needed_for(const Model& model) {
  if (!model.objective || model::is_constant(objective_of(model))) return false;
  for (model::VariableIndex x = 0; x < model.variables.size(); ++x) {
    if (is_open(model, operand_for(model, x))) return true;
  }
  return false;
}

RangeJudge::RangeJudge(const Model& model, const SearchOptions& options)
    : model_(model), options_(options) {}
RangeJudge::~RangeJudge() = default;

const std::vector<Piece>& RangeJudge::pieces() {
  if (!std::exchange(has_pieces_, true)) pieces_ = read_pieces(model_);
  return pieces_;
}

bool RangeJudge::may_be_unbounded() {
  const auto is_open_ahead = [&](Interval bounds) {
    return std::isinf(model_.objective->is_maximised ? bounds.max : bounds.min);
  };
  if (!may_be_unbounded_) {
    const Operand total = objective_of(model_);
    may_be_unbounded_ =
        is_open_ahead(declared_bounds(model_, total)) &&
        is_open_ahead(TrueBounds(model_, pieces(), {}, options_.parameters).of(total));
  }
  return *may_be_unbounded_;
}

bool RangeJudge::has_ray(std::int64_t budget, bool asks_simplex) {
  if (!may_be_unbounded()) return false;
  return has_improving_ray(model_, pieces(), best_, budget) ||
         (asks_simplex && options_.relaxation != RelaxationMode::off &&
          has_linear_ray(model_, pieces(), best_, options_.parameters));
}

bool RangeJudge::shows_unbounded(model::Assignment solution) {
  best_ = std::move(solution);
  ++solution_count_;
  // The first solution of a linear program with an optimum is that optimum.
  return std::has_single_bit(solution_count_) &&
         has_ray(options_.parameters.whole("unbounded.passing_ray"), solution_count_ > 1);
}

Ending RangeJudge::judge_optimum(std::uint64_t propagations) {
  const Parameters& parameters = options_.parameters;
  Limits better{{objective_of(model_), better_than(model_, best_)}};
  const auto is_enough = [&] {
    return is_range_enough(model_, pieces(), TrueBounds(model_, pieces(), better, parameters));
  };
  if (is_enough()) return Ending::complete;
  if (options_.relaxation != RelaxationMode::off &&
      (!narrow_by_relaxation(model_, pieces(), parameters, better) || is_enough())) {
    return Ending::complete;
  }
  if (has_ray(parameters.whole("unbounded.last_ray"), true)) return Ending::unbounded;
  const std::int64_t budget =
      parameters.whole("unbounded.least_search") + 2 * static_cast<std::int64_t>(propagations);
  return is_range_enough_by_search(model_, pieces(), better, options_, budget)
             ? Ending::complete
             : Ending::complete_in_range;
}

}  // namespace facet::unbounded
