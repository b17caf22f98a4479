#include "solver/search/lns/solution_pool.hpp"

#include <algorithm>

#include "solver/model/int_sets.hpp"
#include "solver/view/float_ordinal.hpp"

namespace facet {

Value cost_in(const Model& model, const model::Assignment& solution) {
  if (!model.objective) return 0;
  const auto* whole = std::get_if<model::Term>(&model.objective->total);
  const Value value =
      whole != nullptr ? solution[*whole]
                       : ordinal_of(solution[std::get<model::FloatTerm>(model.objective->total)]);
  return model.objective->is_maximised ? -value : value;
}

bool SolutionPool::are_alike(const model::Assignment& a, const model::Assignment& b) const {
  double count = 0;
  double differences = 0;
  for (model::VariableIndex x = 0; x < model_.variables.size(); ++x) {
    if (model_.variables[x].is_removed) continue;
    const bool is_same = model_.variables[x].type == model::Type::set
                             ? model::are_equal(a.elements(x), b.elements(x))
                             : a.integer(x) == b.integer(x);
    ++count;
    differences += is_same ? 0 : 1;
  }
  return differences <= parameters_.real("pool.least_distance") * count;
}

void SolutionPool::add(model::Assignment solution) {
  const auto cost_of = [this](const model::Assignment& each) { return cost_in(model_, each); };
  const auto is_alike = [&](const model::Assignment& each) { return are_alike(each, solution); };
  const auto place = std::ranges::lower_bound(members_, cost_of(solution), {}, cost_of);
  if (std::any_of(members_.begin(), place, is_alike)) return;
  const std::ptrdiff_t rank = place - members_.begin();
  members_.erase(std::remove_if(place, members_.end(), is_alike), members_.end());
  members_.insert(members_.begin() + rank, std::move(solution));
  if (members_.size() > parameters_.count("pool.size")) members_.pop_back();
}

const model::Assignment& SolutionPool::draw(Random& random) const {
  return random.fraction() < parameters_.real("pool.other_share")
             ? members_[random.below(std::ssize(members_))]
             : best();
}

}  // namespace facet
