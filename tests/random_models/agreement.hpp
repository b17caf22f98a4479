#pragma once

#include <cstdint>
#include <map>
#include <ostream>
#include <string>

#include "solver/parallel/team.hpp"
#include "tests/random_models/model.hpp"

namespace facet::random_models {

/// What the runs went through, to show that agreement means something.
struct Totals {
  std::uint64_t runs = 0;
  std::uint64_t solutions = 0;
  std::uint64_t unsatisfiable_models = 0;
  std::uint64_t unbounded_runs = 0;
  std::uint64_t unproved_runs = 0;    ///< Those that rightly claimed nothing.
  std::uint64_t local_solutions = 0;  ///< With `--local-search only`.
  std::uint64_t nogoods = 0;
  std::uint64_t backjumps = 0;
  std::uint64_t restarts = 0;
  std::uint64_t most_nogoods = 0;  ///< In one run.
  /// By rule of presolve, the planted models that it changed by itself.
  std::map<std::string, std::uint64_t> firings;
  std::map<std::size_t, std::uint64_t> conflicts;  ///< By size.
};
std::ostream& operator<<(std::ostream& stream, const Totals& totals);

/// What is the same in every run on one model.
struct Setting {
  std::uint64_t seed;
  std::size_t workers = 1;
  std::vector<std::string> parameters = {};  ///< Each as NAME=VALUE.
  bool uses_diagrams = false;
  std::size_t processes = 1;
  parallel::Team* team = nullptr;
};

// Both solve the model in every mode, and describe the first fault. Empty if there is none.
std::string compare_with_brute_force(const Model& model, const Setting& setting, Totals& totals);
std::string compare_with_plain_search(const Model& model, const Setting& setting, Totals& totals);
/// The same with each rule of presolve alone, and with all of them.
std::string compare_presolve_rules(const Model& model, const Setting& setting, Totals& totals);

/// Solves the open model of a seed in every mode, and describes the first wrong or missing claim.
std::string check_open_model(const Setting& setting, Totals& totals);

/// Compares the small model of a seed with brute force, and shrinks it if it shows a fault. Every
/// eighth seed also has an open model, and as many have a model of sets, which are held as
/// diagrams. The seed chooses the parameters and `--set-domains`.
std::string fuzz(Setting setting, Totals& totals);
/// The same for the rules of presolve, mostly on planted models.
std::string fuzz_presolve(Setting setting, Totals& totals);
/// Makes the small model of a seed unsatisfiable, and holds its `--explain` against brute force.
std::string fuzz_conflicts(Setting setting, Totals& totals);

/// How often `auto` changed engines between one solution and the next.
struct Switches {
  std::uint64_t to_plain = 0;
  std::uint64_t to_learning = 0;
};
void count_switches(const Model& model, Switches& switches);

}  // namespace facet::random_models
