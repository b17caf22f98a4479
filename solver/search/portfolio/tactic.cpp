#include "solver/search/portfolio/tactic.hpp"

#include <algorithm>

#include "solver/local/local_search.hpp"
#include "solver/model/list_memo.hpp"
#include "solver/search/lns/annealer.hpp"

namespace facet {
namespace {

/// In constraints, where a long list of variables counts for several.
std::uint64_t weight_of(const Model& model) {
  std::uint64_t operands = 0;
  model::ConstantLists is_constant_list;
  for (const model::Constraint& constraint : model.constraints) {
    constraint.for_each_field([&]<class Field>(const Field& field) {
      if constexpr (requires { field.front().variable; })
        operands += field.size() > 16 && !is_constant_list(field) ? field.size() : 0;
    });
  }
  return model.constraints.size() + operands / 8;
}

}  // namespace

Blackboard::Blackboard(const Model& subject, const SearchOptions& flags, Duty part,
                       const std::atomic<bool>& stop_flag, const lp::Relaxation* relaxed)
    : model(subject),
      options(flags),
      parameters(flags.parameters),
      duty(part),
      stop(stop_flag),
      relaxation(relaxed),
      pool(subject, flags.parameters),
      size_(weight_of(subject)) {}

const Shape& Blackboard::shape() { return shape_ ? *shape_ : shape_.emplace(model, parameters); }

SubmodelSolver& Blackboard::submodels() {
  return submodels_ ? *submodels_ : submodels_.emplace(model, options, duty.seed, stop);
}

const Neighbourhoods& Blackboard::neighbourhoods() {
  if (neighbourhoods_) return *neighbourhoods_;
  Neighbourhoods& all = neighbourhoods_.emplace();
  add_annotated_neighbourhoods(model, all);
  if (!duty.is_free) return all;
  add_schedule_neighbourhoods(shape(), parameters, all);
  add_path_neighbourhoods(shape(), all);
  add_subset_neighbourhoods(model, shape(), relaxation, all);
  return all;
}

double Blackboard::hope() const {
  return std::clamp(2 * static_cast<double>(improved_at) / static_cast<double>(work + 1),
                    parameters.real("lns.least_hope"), 1.0);
}

double Blackboard::patience(std::uint64_t spent) const {
  const double trial = static_cast<double>(parameters.whole("tactic.trial_work")) *
                       static_cast<double>(size_ + 15'000);
  return std::max(parameters.real("tactic.least_patience"),
                  trial / (trial + static_cast<double>(spent)));
}

void Blackboard::plan_opening() {
  if (size_ >= parameters.count("tactic.opening_size") && duty.is_free &&
      duty.style.local_share > 0 && duty.style.first_local_share > 0 &&
      options.local_search != LocalSearchMode::off && local::LocalSearch::suits(model) &&
      !model.has_floats())
    opening = std::min(size_, parameters.count("tactic.longest_opening")) *
              parameters.count("tactic.opening_work");
}

bool Blackboard::affords_setup() const {
  return !duty.style.has_tree || opening > 0 ||
         work >= parameters.count("local.delay") * (size_ + 10'000);
}

void add_model_tactics(Blackboard& board, Tactics& all) {
  if (!board.duty.is_free || !local::LocalSearch::suits(board.model)) return;
  if (board.options.local_search != LocalSearchMode::off) all.push_back(local_tactic(board));
  if (board.duty.style.annealing_share > 0 && Annealer::suits(board.model) &&
      board.model.constraints.size() <= board.parameters.count("anneal.most_constraints"))
    all.push_back(annealing_tactic(board));
  if (board.duty.style.submodel_share == 0) return;
  all.push_back(submodel_tactic(board));
  all.push_back(repair_tactic(board));
  if (!board.duty.style.has_tree) return;
  if (std::unique_ptr<Tactic> tactic = loosening_tactic(board)) all.push_back(std::move(tactic));
}

}  // namespace facet
