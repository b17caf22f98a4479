#pragma once

#include <algorithm>
#include <array>
#include <atomic>
#include <set>
#include <sstream>
#include <string>
#include <vector>

#include "parser/parse.hpp"
#include "solver/flatzinc/run.hpp"
#include "solver/presolve/presolve.hpp"
#include "solver/search/problem.hpp"

namespace facet::test {

/// What a run printed.
struct Report {
  std::string out;
  std::string log;

  /// The text of each solution, on one line and without its closing dashes.
  std::vector<std::string> solutions() const {
    std::vector<std::string> found;
    std::istringstream lines(out);
    std::string solution;
    for (std::string line; std::getline(lines, line);) {
      if (line == "----------") {
        found.push_back(std::exchange(solution, ""));
      } else {
        solution += (solution.empty() ? "" : " ") + line;
      }
    }
    return found;
  }
  std::set<std::string> distinct_solutions() const {
    const std::vector<std::string> all = solutions();
    return {all.begin(), all.end()};
  }
  /// What follows `% label: ` on each line that starts so.
  std::vector<std::string> comments(const std::string& label) const {
    std::vector<std::string> found;
    std::istringstream lines(out);
    for (std::string line; std::getline(lines, line);) {
      if (line.starts_with("% " + label + ": ")) found.push_back(line.substr(label.size() + 4));
    }
    return found;
  }
  bool is_complete() const { return out.find("==========\n") != std::string::npos; }
  bool is_unsatisfiable() const { return out.starts_with("=====UNSATISFIABLE=====\n"); }
  std::string statistic(const std::string& name) const {
    const std::string label = "%%%mzn-stat: " + name + "=";
    const std::size_t at = out.find(label);
    if (at == std::string::npos) return "absent";
    return out.substr(at + label.size(), out.find('\n', at) - at - label.size());
  }
};

inline flatzinc::Options all_solutions() {
  flatzinc::Options options;
  options.all_solutions = true;
  return options;
}

inline constexpr std::array every_mode{LearningMode::off, LearningMode::on,
                                       LearningMode::automatic};

inline flatzinc::Options in_mode(LearningMode mode, flatzinc::Options options = {}) {
  options.learning = mode;
  return options;
}

inline flatzinc::Options with_statistics(flatzinc::Options options = {}) {
  options.statistics = true;
  return options;
}

inline flatzinc::Options without_presolve(flatzinc::Options options = {}) {
  options.presolves = false;
  return options;
}

inline Model read_text(const std::string& text, flatzinc::Options options = {}) {
  options.verifies = true;
  return flatzinc::read_instance(parser::parse_text(text, "m.fzn"), options).model;
}

inline Model presolved_text(const std::string& text, const flatzinc::Options& options = {}) {
  Model model = read_text(text, options);
  presolve::presolve(model, options.parameters);
  return model;
}

inline Report solve_text(const std::string& text, flatzinc::Options options = {},
                         bool is_stopped = false) {
  std::ostringstream out;
  std::ostringstream log;
  std::atomic<bool> stop{is_stopped};
  options.verifies = true;
  flatzinc::Printer printer(options, {out, log});
  flatzinc::Run(
      flatzinc::load_instance(parser::parse_text(text, "m.fzn", remarking_for(options)), options),
      options, printer, stop)
      .solve();
  return {out.str(), log.str()};
}

/// The message with which the model is refused.
inline std::string refusal_of(const std::string& text) {
  try {
    solve_text(text);
  } catch (const parser::InputError& error) {
    return error.what();
  } catch (const ModelError& error) {
    return error.what();
  }
  return "accepted";
}

}  // namespace facet::test
