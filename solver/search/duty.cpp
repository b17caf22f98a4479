#include "solver/search/duty.hpp"

#include <array>

namespace facet {
namespace {

// clang-format off
//                         complete  in place  submodel  anneal  bound  local  first  annotation  restarts
constexpr Style prover    {0.8,      0,        0,        0,      0.15,  0.05,  0.1,   true,       128};
constexpr Style improver  {0.2,      0.3,      0.2,      0.3,    0,     0.05,  1,     false,      64};
constexpr Style bounder   {0.2,      0,        0,        0,      0.8,   0,     0,     false,      128};
constexpr Style wanderer  {0,        0,        0.8,      0,      0,     0.2,   1,     false,      0, false};
constexpr Style rebuilder {0.1,      0.5,      0,        0.4,    0,     0,     0,     true,       32};
constexpr Style delver    {1,        0,        0,        0,      0,     0,     0,     false,      512};
constexpr Style only_local{0,        0,        0,        0,      0,     1,     1,     false,      0, false};
// clang-format on

/// Later rounds differ in how often they restart.
Style free_style(const Model& model, const SearchOptions& options, std::size_t worker,
                 bool is_alone) {
  const Parameters& parameters = options.parameters;
  if (options.local_search == LocalSearchMode::only) return only_local;
  if (is_alone) {
    return {parameters.real("free.complete_share"), parameters.real("free.lns_share"),
            parameters.real("free.submodel_share"), parameters.real("free.annealing_share"),
            parameters.real("free.bound_share"),    parameters.real("local.share"),
            parameters.real("local.first_share"),   true,
            parameters.count("free.restart_unit")};
  }
  constexpr std::array portfolio{prover, improver, bounder, wanderer, rebuilder, wanderer, delver};
  constexpr std::size_t first_wanderer = 3;
  static_assert(!portfolio[first_wanderer].has_tree);
  Style style = portfolio[worker % portfolio.size()];
  if (!style.has_tree && options.local_search == LocalSearchMode::off) style = improver;
  // Local search and submodels each take about as much memory as a tree.
  const bool has_wanderer =
      options.workers > first_wanderer && options.local_search != LocalSearchMode::off;
  if (style.has_tree && has_wanderer &&
      model.constraints.size() >= parameters.count("free.huge_model"))
    style.submodel_share = style.local_share = style.first_local_share = 0;
  style.restart_unit += 24 * (worker / portfolio.size());
  return style;
}

}  // namespace

Duty duty_of(const Model& model, const SearchOptions& options, std::size_t worker) {
  const bool learns = options.learning != LearningMode::off;
  const bool is_local = options.local_search == LocalSearchMode::only;
  const bool is_one_descent = !learns && !options.free_search &&
                              (!model.objective || model.plan.relaxations.empty()) &&
                              model.plan.restarts.kind == RestartPolicy::Kind::none;
  Duty duty{.seed = options.seed + 0x9e3779b97f4a7c15 * worker};
  duty.splits = options.workers > 1 && !is_local &&
                ((!model.objective && options.enumerates()) || is_one_descent);
  duty.is_asked_free = options.free_search || is_local || (worker > 0 && !duty.splits);
  duty.is_free = duty.is_asked_free || (learns && model.plan.stages.empty());
  if (duty.is_free)
    duty.style = free_style(model, options, worker, options.workers == 1 || duty.splits);
  return duty;
}

}  // namespace facet
