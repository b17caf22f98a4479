#include "tests/random_models/agreement.hpp"

#include <array>
#include <cmath>
#include <functional>

#include "solver/model/verify.hpp"
#include "solver/search/search.hpp"
#include "tests/random_models/audit.hpp"
#include "tests/random_models/generators.hpp"
#include "tests/random_models/lying_simplex.hpp"
#include "tests/random_models/open_models.hpp"
#include "tests/random_models/random_parameters.hpp"
#include "tests/random_models/shrink.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::random_models {
namespace {

struct Mode {
  const char* flags;
  LearningMode learning;
  bool is_free;
  bool presolves = true;
  RelaxationMode relaxation = RelaxationMode::automatic;
  bool is_lied_to = false;
  bool mixes_tactics = false;
};

constexpr std::array modes{
    Mode{"--learning off", LearningMode::off, false},
    Mode{"--learning on --lp off", LearningMode::on, false, true, RelaxationMode::off},
    Mode{"--learning auto", LearningMode::automatic, false},
    Mode{"-f", LearningMode::automatic, true},
    Mode{"-f --learning on", LearningMode::on, true},
    Mode{"-f --learning off", LearningMode::off, true},
    Mode{"--no-presolve", LearningMode::automatic, false, false},
    Mode{"--no-presolve --learning off", LearningMode::off, false, false},
    Mode{"--no-presolve -f", LearningMode::automatic, true, false},
    Mode{"-f, with all tactics at once", LearningMode::automatic, true, true,
         RelaxationMode::automatic, false, true},
    Mode{"--no-presolve -f --learning off, with all tactics at once", LearningMode::off, true,
         false, RelaxationMode::automatic, false, true},
    Mode{"--lp on -f, with all tactics at once", LearningMode::automatic, true, true,
         RelaxationMode::on, false, true},
    Mode{"--lp on", LearningMode::automatic, false, true, RelaxationMode::on},
    Mode{"--lp on -f", LearningMode::automatic, true, true, RelaxationMode::on},
    Mode{"--lp on --learning off", LearningMode::off, false, true, RelaxationMode::on},
    Mode{"--lp on -f, with random duals", LearningMode::on, true, true, RelaxationMode::on, true}};

struct Answer {
  std::vector<Numbers> solutions;
  bool is_exhausted;
  std::string warnings;
};

Parameters parameters_of(const Setting& setting) {
  Parameters parameters;
  for (const std::string& assignment : setting.parameters) parameters.set(assignment);
  return parameters;
}

flatzinc::Options options_for(Mode mode, bool wants_all, const Setting& setting) {
  flatzinc::Options options = test::with_statistics();
  options.all_solutions = wants_all;
  options.learning = mode.learning;
  options.free_search = mode.is_free;
  options.seed = setting.seed;
  options.workers = setting.workers;
  options.processes = setting.processes;
  options.team = setting.team;
  options.presolves = mode.presolves;
  options.relaxation = mode.relaxation;
  if (setting.uses_diagrams) options.set_domains = SetDomains::diagrams;
  if (mode.is_lied_to) options.make_simplex = make_lying_simplex;
  options.parameters = parameters_of(setting);
  if (mode.mixes_tactics) {
    for (const char* assignment :
         {"local.delay=0", "local.turn_work=2000", "local.share=1", "search.pause_work=100",
          "free.submodel_share=1", "free.annealing_share=1", "anneal.first_steps=3",
          "free.repair_share=10", "submodel.patience=1", "tactic.opening_size=0",
          "tactic.opening_work=2000"})
      options.parameters.set(assignment);
  }
  return options;
}

test::Report solve(const std::string& text, Mode mode, bool wants_all, const Setting& setting) {
  return test::solve_text(text, options_for(mode, wants_all, setting));
}

std::string described(const std::string& fault, Mode mode, bool wants_all, const Setting& setting,
                      const std::string& text) {
  std::ostringstream report;
  report << mode.flags << (wants_all ? " -a" : "") << " -r " << setting.seed << " -p "
         << setting.workers << (setting.uses_diagrams ? " --set-domains bdd" : "");
  for (const std::string& assignment : setting.parameters) report << " --param " << assignment;
  report << ": " << fault << '\n' << text;
  return report.str();
}

std::string fault_in(const test::Report& report, const OpenModel& model) {
  const bool says_unbounded = report.out.starts_with("=====UNBOUNDED=====");
  if (says_unbounded) return model.is_bounded ? "it called a bounded objective unbounded" : "";
  if (report.solutions().empty()) return "it found no solution";
  if (!model.is_bounded) {
    return report.is_complete() ? "it claimed an optimum of an unbounded objective"
                                : "it did not see that the objective is unbounded";
  }
  if (!report.is_complete()) return model.is_provable ? "it did not prove the optimum" : "";
  return report.statistic("objective") == std::to_string(model.optimum) ? ""
                                                                        : "it missed the optimum";
}

Answer solve(const Model& model, const std::string& text, Mode mode, bool wants_all,
             const Setting& setting, Totals& totals) {
  const test::Report report = solve(text, mode, wants_all, setting);
  Answer answer{{}, report.is_complete() || report.is_unsatisfiable(), report.log};
  for (const std::string& printed : report.solutions()) {
    answer.solutions.push_back(read_solution(model, printed));
  }
  const std::uint64_t nogoods = std::stoull(report.statistic("nogoods"));
  ++totals.runs;
  totals.solutions += answer.solutions.size();
  totals.nogoods += nogoods;
  totals.backjumps += std::stoull(report.statistic("backjumps"));
  totals.restarts += std::stoull(report.statistic("restarts"));
  totals.most_nogoods = std::max(totals.most_nogoods, nogoods);
  return answer;
}

/// The truth about a model.
struct Expected {
  /// Sorted. With an objective, an optimal one is enough.
  std::vector<Numbers> solutions;
  std::function<bool(const Numbers&)> is_solution;
};

std::string fault_in(Answer answer, const Model& model, const Expected& expected, bool wants_all) {
  std::vector<Numbers>& found = answer.solutions;
  if (!answer.warnings.empty()) return "it warned: " + answer.warnings;
  if (!std::ranges::all_of(found, expected.is_solution)) return "it printed a non-solution";
  if (found.empty() && !expected.solutions.empty()) return "it found no solution";
  if (!model.goal && !wants_all && !found.empty()) {
    return found.size() == 1 ? "" : "it went on after a solution";
  }
  if (!answer.is_exhausted) return "it did not finish";
  if (model.goal) {
    const auto cost = [&](const Numbers& solution) {
      return (model.goal->is_maximised ? -1 : 1) * solution[model.goal->unknown];
    };
    for (std::size_t i = 1; i < found.size(); ++i) {
      if (cost(found[i]) >= cost(found[i - 1])) return "a solution was no better than the last";
    }
    for (const Numbers& solution : expected.solutions) {
      if (cost(solution) < cost(found.back())) return "it missed the optimum";
    }
    const auto is_matched = [&](const Numbers& other) { return cost(other) == cost(found.back()); };
    return found.empty() || std::ranges::any_of(expected.solutions, is_matched)
               ? ""
               : "it beat the supposed optimum";
  }
  std::sort(found.begin(), found.end());
  const auto repeats = std::unique(found.begin(), found.end());
  if (repeats != found.end() && !model.branches_on_hidden) return "it repeated a solution";
  found.erase(repeats, found.end());
  return found == expected.solutions ? "" : "it listed other solutions than expected";
}

std::string compare(const Model& model, const Expected& expected, std::span<const Mode> tried,
                    const Setting& setting, Totals& totals) {
  totals.unsatisfiable_models += expected.solutions.empty() ? 1 : 0;
  const std::string text = model.text();
  for (const Mode mode : tried) {
    for (const bool wants_all : {true, false}) {
      // With an objective, -a only keeps an annotated model from being split into parts. The
      // relaxation does not depend on it.
      const bool is_alike =
          model.goal && (model.search.empty() || mode.is_free || tried.size() > 1);
      if ((is_alike || mode.relaxation == RelaxationMode::on) && !wants_all) continue;
      std::string fault;
      try {
        fault = fault_in(solve(model, text, mode, wants_all, setting, totals), model, expected,
                         wants_all);
      } catch (const std::exception& error) {
        fault = error.what();
      }
      if (!fault.empty()) return described(fault, mode, wants_all, setting, text);
    }
  }
  return "";
}

/// Local search alone need not end, so it gets a few turns. What it does claim must be true.
std::string fault_of_local_search(const Model& model, const Expected& expected,
                                  const Setting& setting, Totals& totals) {
  flatzinc::Options options = options_for(modes[3], false, {setting.seed});
  options.local_search = LocalSearchMode::only;
  options.presolves = setting.seed % 2 == 0;
  for (const char* assignment : {"local.turn_work=5000", "search.pause_work=1"})
    options.parameters.set(assignment);
  const facet::Model read = test::read_text(model.text());
  facet::Model presolved = read;
  const presolve::Result result =
      presolve::presolve(presolved, options.parameters, flatzinc::scope_for(read, options, false));
  Problem problem(presolved, options);
  Search search(problem.store, problem.clauses.get(), std::move(problem.strategy),
                options.learning);
  std::optional<Value> best;
  for (int turn = 0; turn < 8; ++turn) {
    const SearchResult step = search.next();
    if (step == SearchResult::exhausted) {
      const auto is_better = [&](const Numbers& solution) {
        if (!best || !model.goal) return !best;
        const Value value = solution[model.goal->unknown];
        return model.goal->is_maximised ? value > *best : value < *best;
      };
      return std::ranges::any_of(expected.solutions, is_better) ? "it claimed a false proof" : "";
    }
    if (step != SearchResult::solution) continue;
    facet::model::Assignment solution = search.solution();
    result.postsolve.restore(solution);
    try {
      facet::model::verify(read, solution);
    } catch (const facet::model::WrongSolution& error) {
      return error.what();
    }
    ++totals.local_solutions;
    best = 0;
    if (!read.objective) continue;
    const auto* whole = std::get_if<facet::model::Term>(&read.objective->total);
    best = whole != nullptr
               ? solution[*whole]
               : std::llround(solution[std::get<facet::model::FloatTerm>(read.objective->total)]);
  }
  return "";
}

struct BruteForced : Expected {
  explicit BruteForced(const Model& model) {
    solutions = model.solutions();
    is_solution = [this](const Numbers& values) {
      return std::ranges::binary_search(solutions, values);
    };
  }
};

/// The parameters that switch rules on and off.
std::vector<std::string> rule_switches() {
  std::vector<std::string> names;
  for (const Parameter& parameter : parameter_table) {
    if (parameter.name.starts_with("presolve.") && parameter.help.starts_with("Whether"))
      names.emplace_back(parameter.name);
  }
  return names;
}

bool is_changed_by(std::string_view rule, facet::Model model, const flatzinc::Options& options) {
  const presolve::Result result =
      presolve::presolve(model, options.parameters, flatzinc::scope_for(model, options, false));
  return std::ranges::any_of(result.tallies, [&](const presolve::Tally& tally) {
    return tally.rule == rule && tally.changes() > 0;
  });
}

/// Finds the fault of a model, and then that of as small a model as still has one.
std::string shrunk_fault(const Model& model, const Setting& setting, Totals& totals,
                         auto compare_model) {
  std::string fault = compare_model(model, setting, totals);
  // With several workers a fault may not show again, so the model stays whole.
  if (fault.empty() || setting.workers * setting.processes > 1) return fault;
  Totals ignored;
  const auto fault_of = [&](const Model& m) { return compare_model(m, setting, ignored); };
  // Dropping a constraint can make a model far slower to list.
  const std::size_t most_solutions = 2 * model.solutions().size() + 200;
  return fault_of(shrink(model, [&](const Model& smaller) {
    return smaller.solutions().size() <= most_solutions && !fault_of(smaller).empty();
  }));
}

}  // namespace

std::string compare_presolve_rules(const Model& model, const Setting& setting, Totals& totals) {
  const BruteForced expected(model);
  const facet::Model read = test::read_text(model.text());
  const std::span<const Mode> mode = std::span(modes).subspan(setting.seed % 2 == 0 ? 1 : 3, 1);
  Totals runs;
  std::string fault = compare(model, expected, mode, setting, runs);
  const std::vector<std::string> switches = rule_switches();
  for (auto rule = switches.begin(); rule != switches.end() && fault.empty(); ++rule) {
    Setting alone{setting.seed, setting.workers, {"presolve.least_clique=3"}};
    for (const std::string& other : switches) {
      if (other != *rule) alone.parameters.push_back(other + "=0");
    }
    // It works on what that one states.
    if (*rule == "presolve.atoms") alone.parameters.emplace_back("presolve.conditions=1");
    const std::string name = rule->substr(std::size("presolve"));
    const bool fires = is_changed_by(name, read, options_for(mode.front(), false, alone));
    totals.firings[name] += fires ? 1 : 0;
    if (fires) fault = compare(model, expected, mode, alone, runs);
    // It takes more products in the plain engine.
    if (fires && fault.empty() && name == "intermediates")
      fault = compare(model, expected, std::span(modes).first(1), {setting.seed, setting.workers},
                      runs);
  }
  totals.runs += runs.runs;
  return fault;
}

std::string compare_with_brute_force(const Model& model, const Setting& setting, Totals& totals) {
  const BruteForced expected(model);
  std::string fault = compare(model, expected, modes, setting, totals);
  if (!fault.empty()) return fault;
  if (const std::string local = fault_of_local_search(model, expected, setting, totals);
      !local.empty())
    return described(local, {"--local-search only", {}, true}, false, {setting.seed}, model.text());
  return audit_reasons(model, options_for(modes[2], true, setting));
}

std::string compare_with_plain_search(const Model& model, const Setting& setting, Totals& totals) {
  Expected expected{solve(model, model.text(), modes[0], true, {setting.seed, 1}, totals).solutions,
                    {}};
  std::sort(expected.solutions.begin(), expected.solutions.end());
  expected.is_solution = [&](const Numbers& values) {
    return std::ranges::all_of(
        model.constraints, [&](const Constraint& constraint) { return constraint.holds(values); });
  };
  // Free search without learning can take minutes on these.
  return compare(model, expected, std::span(modes).first(5).subspan(setting.workers > 1 ? 0 : 1),
                 setting, totals);
}

std::string check_open_model(const Setting& setting, Totals& totals) {
  const OpenModel model = open_model(setting.seed);
  for (const Mode mode : modes) {
    if (model.needs_learning && mode.learning == LearningMode::off) continue;
    if (model.needs_presolve && !mode.presolves) continue;
    const test::Report report = solve(model.text, mode, false, setting);
    const std::string fault = fault_in(report, model);
    if (!fault.empty()) return described(fault, mode, false, setting, model.text);
    ++totals.runs;
    if (!report.is_complete()) ++(model.is_bounded ? totals.unproved_runs : totals.unbounded_runs);
  }
  return "";
}

std::string fuzz(Setting setting, Totals& totals) {
  if (setting.seed % 8 == 0) {
    setting.parameters = random_parameters(setting.seed, Models::open);
    if (std::string fault = check_open_model(setting, totals); !fault.empty()) return fault;
  }
  setting.parameters = random_parameters(setting.seed, Models::small);
  setting.uses_diagrams = setting.seed % 2 == 1;
  if (setting.seed % 8 == 1) {
    std::string fault =
        shrunk_fault(set_model(setting.seed), setting, totals, compare_with_brute_force);
    if (!fault.empty()) return fault;
  }
  return shrunk_fault(small_model(setting.seed), setting, totals, compare_with_brute_force);
}

std::string fuzz_presolve(Setting setting, Totals& totals) {
  if (setting.seed % 4 < 2) setting.parameters = random_parameters(setting.seed, Models::small);
  const Model model =
      setting.seed % 5 == 0 ? small_model(setting.seed) : planted_model(setting.seed);
  return shrunk_fault(model, setting, totals, compare_presolve_rules);
}

std::ostream& operator<<(std::ostream& stream, const Totals& totals) {
  for (const auto& [rule, count] : totals.firings) stream << rule << ' ' << count << ", ";
  for (const auto& [size, count] : totals.conflicts) stream << count << " of size " << size << ", ";
  if (!totals.firings.empty() || !totals.conflicts.empty()) return stream << totals.runs << " runs";
  return stream << totals.unsatisfiable_models << " unsatisfiable, " << totals.runs << " runs, "
                << totals.solutions << " solutions, " << totals.nogoods << " nogoods (at most "
                << totals.most_nogoods << " in a run), " << totals.backjumps << " backjumps, "
                << totals.restarts << " restarts, " << totals.unbounded_runs << " runs unbounded, "
                << totals.local_solutions << " solutions of local search alone, and "
                << totals.unproved_runs << " runs with no claim";
}

void count_switches(const Model& model, Switches& switches) {
  const facet::Model presolved = test::presolved_text(model.text());
  flatzinc::Options options = test::all_solutions();
  options.relaxation = RelaxationMode::off;
  Problem problem(presolved, options);
  Search search(problem.store, problem.clauses.get(), std::move(problem.strategy),
                LearningMode::automatic);
  bool was_learning = true;
  while (search.next_result() == SearchResult::solution) {
    if (problem.store.level() == 0) continue;
    // Only a search that learns logs its decisions.
    const bool is_learning = problem.store.log().size() > at_root + 1;
    if (is_learning != was_learning) ++(is_learning ? switches.to_learning : switches.to_plain);
    was_learning = is_learning;
  }
}

}  // namespace facet::random_models
