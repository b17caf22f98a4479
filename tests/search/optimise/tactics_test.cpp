#include <numeric>
#include <random>

#include <fmt/format.h>

#include "solver/model/verify.hpp"
#include "solver/search/optimise/cost_sum.hpp"
#include "solver/search/search.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

flatzinc::Options free_search(LearningMode mode = LearningMode::automatic) {
  flatzinc::Options options = with_statistics(in_mode(mode));
  options.free_search = true;
  return options;
}

std::string names(const std::string& stem, int count) {
  std::vector<std::string> all(count);
  for (int i = 0; i < count; ++i) all[i] = stem + std::to_string(i);
  return fmt::format("{}", fmt::join(all, ", "));
}

/// The cheapest cover of separate triangles, where each takes two of its three corners. Branch and
/// bound cannot add up what it learns of each, so it needs exponential time.
std::string triangles(int count) {
  std::string text = fmt::format("var 0..{}: cost;", 3 * count);
  for (int i = 0; i < 3 * count; ++i) {
    text += fmt::format("var 0..1: x{0}; constraint int_lin_le([-1, -1], [x{0}, x{1}], -1);", i,
                        i / 3 * 3 + (i + 1) % 3);
  }
  return text + fmt::format("constraint int_lin_eq([{}, -1], [{}, cost], 0);",
                            fmt::join(std::vector(3 * count, 1), ", "), names("x", 3 * count));
}

/// Each job visits the machines in an order of its own. The annotation starts everything late.
std::string job_shop(int jobs, int machines, std::uint32_t seed) {
  std::mt19937 random(seed);
  std::string text = "var 0..2000: end :: output_var;";
  std::vector<std::vector<std::string>> starts(machines);
  std::vector<std::vector<std::uint32_t>> durations(machines);
  for (int task = 0, first = 0; task < jobs * machines; ++task) {
    if (task % machines == 0) first = static_cast<int>(random() % machines);
    const int machine = (first + task) % machines;
    starts[machine].push_back(fmt::format("s{}", task));
    durations[machine].push_back(1 + random() % 20);
    text += fmt::format("var 0..2000: s{0}; constraint int_lin_le([1, -1], [s{0}, {1}], -{2});",
                        task, (task + 1) % machines == 0 ? "end" : fmt::format("s{}", task + 1),
                        durations[machine].back());
  }
  for (int machine = 0; machine < machines; ++machine) {
    text += fmt::format("constraint fzn_cumulative([{}], [{}], [{}], 2);",
                        fmt::join(starts[machine], ", "), fmt::join(durations[machine], ", "),
                        fmt::join(std::vector(jobs, 1), ", "));
  }
  return text + fmt::format("solve :: int_search([{}], input_order, indomain_max) minimize end;",
                            names("s", jobs * machines));
}

/// Runs a free search of one style to its end.
struct StyledRun {
  StyledRun(const std::string& text, Style style, LearningMode mode = LearningMode::on) {
    const Model model = presolved_text(text);
    flatzinc::Options options = free_search(mode);
    options.parameters.set("local.delay=0");
    Problem problem(model, options);
    problem.strategy.duty.style = style;
    Search search(problem.store, problem.clauses.get(), std::move(problem.strategy), mode);
    while (search.next_result() == SearchResult::solution) {
      optimum = search.best_value();
      finders.emplace(search.finder());
    }
    failures = search.statistics().failures;
  }

  Value optimum = 0;
  std::set<std::string> finders;
  std::uint64_t failures = 0;
};

constexpr Style only_complete{1, 0, 0, 0, 0, 0, 0, false, 64};
constexpr Style mostly_neighbourhoods{0.05, 0.95, 0, 0, 0, 0, 0, true, 64};
constexpr Style mostly_submodels{0.05, 0, 0.95, 0, 0, 0, 0, true, 64};
constexpr Style mostly_annealing{0.05, 0, 0, 0.95, 0, 0, 0, true, 64};
constexpr Style mostly_bound{0.05, 0, 0, 0, 0.95, 0, 0, true, 64};

}  // namespace

TEST_CASE("cores prove a bound that branch and bound cannot") {
  const Report report = solve_text(triangles(60) + "solve minimize cost;", free_search());
  CHECK(report.is_complete());
  CHECK(report.statistic("objectiveBound") == "120");
  CHECK(std::stoi(report.statistic("failures")) < 20'000);
}

TEST_CASE("neighbourhoods and probing find solutions, and leave the optimum as it is") {
  std::set<std::string> finders;
  for (std::uint32_t seed = 0; seed < 10; ++seed) {
    const std::string text = job_shop(6, 4, seed);
    const Value optimum = StyledRun(text, only_complete).optimum;
    for (const Style& style : {mostly_neighbourhoods, mostly_submodels, mostly_bound}) {
      StyledRun run(text, style);
      CHECK(run.optimum == optimum);
      finders.merge(run.finders);
    }
  }
  for (const char* finder : {"a time window", "a random set of tasks", "a random neighbourhood",
                             "a connected neighbourhood", "a slice of the arrays",
                             "objective probing", "a time window, as a submodel"}) {
    CHECK(finders.contains(finder));
  }
}

TEST_CASE("annealing finds solutions, and leaves the optimum as it is") {
  std::string text = "var 0..999: cost;";
  for (int i = 0; i < 7; ++i) text += fmt::format("var 1..7: x{};", i);
  text += fmt::format(
      "constraint fzn_all_different_int([{0}]);"
      "constraint int_lin_eq([1, 2, 3, 4, 5, 6, 7, -1], [{0}, cost], 0);"
      "solve :: int_search([{0}], input_order, indomain_min) minimize cost;",
      names("x", 7));
  const StyledRun run(text, mostly_annealing, GENERATE(LearningMode::on, LearningMode::off));
  CHECK(run.optimum == 84);
  CHECK(run.finders.contains("annealing"));
}

TEST_CASE("a search beyond the objective's bound gives only what is within it") {
  const bool maximises = GENERATE(false, true);
  // The costs of the solutions are 14 to 22, and the terms allow 36.
  const int most = GENERATE(13, 14, 36);
  const Model model = presolved_text(fmt::format(
      "var 0..6: x; var 0..6: y; var 0..6: z; var {}: total;"
      "constraint fzn_global_cardinality_low_up([x, y, z], [1, 3, 5], [1, 1, 1], [1, 1, 1]);"
      "constraint int_lin_eq([1, 2, 3, {}], [x, y, z, total], 0);"
      "solve :: int_search([z, y], input_order, indomain_max) {} total;",
      fmt::format(fmt::runtime(maximises ? "-{}..0" : "0..{}"), most), maximises ? 1 : -1,
      maximises ? "maximize" : "minimize"));
  const SearchOptions options = free_search();
  const std::atomic<bool> stop = false;
  Blackboard board(model, options, duty_of(model, options, 0), stop, nullptr);
  board.work = largest_value;
  const std::unique_ptr<Tactic> tactic = loosening_tactic(board);
  REQUIRE((tactic == nullptr) == (most == 36));
  if (!tactic) return;
  SearchResult result = SearchResult::paused;
  while (result == SearchResult::paused && tactic->share() > 0) result = tactic->play(1000);
  REQUIRE(result == (most == 14 ? SearchResult::solution : SearchResult::paused));
  if (most == 14) model::verify(model, tactic->take_solution());
}

TEST_CASE("tactics stop at the first solution if there is no objective") {
  const Model model = presolved_text(triangles(5) + "solve satisfy;");
  flatzinc::Options options = free_search(GENERATE(from_range(every_mode)));
  options.local_search = GENERATE(LocalSearchMode::automatic, LocalSearchMode::only);
  Problem problem(model, options);
  Search search(problem.store, problem.clauses.get(), std::move(problem.strategy),
                options.learning);
  REQUIRE(search.next_result() == SearchResult::solution);
  CHECK(search.next_result() == SearchResult::stopped);
}

TEST_CASE("relax_and_reconstruct finds solutions, and the search still ends with a proof") {
  const std::string xs = "[" + names("x", 18) + "]";
  flatzinc::Options options = with_statistics(in_mode(GENERATE(from_range(every_mode))));
  options.verbose = true;
  const Report report =
      solve_text(triangles(6) + fmt::format("solve :: int_search({0}, input_order, indomain_max) "
                                            ":: relax_and_reconstruct({0}, 70) minimize cost;",
                                            xs),
                 options);
  CHECK(report.is_complete());
  CHECK(report.statistic("objective") == "12");
  CHECK(report.log.find("by relax_and_reconstruct") != std::string::npos);
}

TEST_CASE("the objective's sum is read through views and inner sums") {
  const Model model = presolved_text(
      "var 0..5: a; var 0..5: b; var 0..5: c; var int: inner; var int: total; var int: goal;"
      "constraint int_lin_eq([2, 3, -1], [a, b, inner], 0);"
      "constraint int_lin_eq([5, -1, -1], [inner, c, total], 4);"
      "constraint int_lin_eq([1, -1], [total, goal], 0); solve maximize goal;");
  Problem problem(model, {});
  const CostSum sum = cost_sum(problem.variables, *problem.strategy.objective);
  std::vector<Value> weights;
  for (const CostSum::Term& term : sum.terms) weights.push_back(term.weight);
  CHECK(weights == std::vector<Value>{-10, -15, 1});
  CHECK(sum.constant == 4);
}

TEST_CASE("progress names the objective, the bound, the gap and the search") {
  flatzinc::Options options;
  options.verbose = true;
  const Report report = solve_text(
      "var 1..4: x; var 1..4: y; constraint int_eq(x, y); solve :: int_search([x], input_order, "
      "indomain_max) minimize x;",
      options);
  for (const char* part : {"read 2 variables and 1 constraints, to minimize\n",
                           "presolve removed 1 variables and 1 constraints\n",
                           "solution 1, objective 4, bound 1, gap 75.0%, by the annotation\n"}) {
    CHECK(report.log.find(part) != std::string::npos);
  }
}

}  // namespace facet::test
