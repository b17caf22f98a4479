#include "solver/cli/command_line.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <charconv>
#include <iostream>
#include <limits>
#include <span>
#include <thread>

#include <fmt/format.h>

#include "parser/wrong_file.hpp"

namespace facet::cli {
namespace {

constexpr std::int64_t unlimited = std::numeric_limits<std::int64_t>::max();
constexpr std::int64_t most_workers = 1024;
constexpr std::int64_t most_processes = 65536;

/// CLI11's own conversion reads 010 as eight and clamps what overflows.
template <class Number>
std::optional<Number> decimal(const std::string& text) {
  Number number = 0;
  const char* const end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, number);
  return error == std::errc() && stop == end ? std::optional(number) : std::nullopt;
}

[[noreturn]] void refuse(const std::string& flag, const std::string& text, auto least, auto most) {
  throw CLI::ValidationError(
      flag, fmt::format("expected a whole number from {} to {}, not '{}'", least, most, text));
}

std::int64_t whole_number(const std::string& flag, const std::string& text, std::int64_t least,
                          std::int64_t most) {
  const auto number = decimal<std::int64_t>(text);
  if (!number || *number < least || *number > most) refuse(flag, text, least, most);
  return *number;
}

/// MiniZinc passes a negative seed on as the unsigned number with the same bits.
std::uint64_t seed_in(const std::string& text) {
  if (const auto seed = decimal<std::uint64_t>(text)) return *seed;
  if (const auto seed = decimal<std::int64_t>(text)) return static_cast<std::uint64_t>(*seed);
  refuse("-r,--random-seed", text, -unlimited - 1, std::numeric_limits<std::uint64_t>::max());
}

template <class Take>
void add_number(CLI::App& app, const std::string& flags, const std::string& unit,
                std::int64_t least, const std::string& description, Take take,
                std::int64_t most = unlimited) {
  app.add_option_function<std::string>(
         flags, [=](const std::string& text) { take(whole_number(flags, text, least, most)); },
         description)
      ->type_name(unit);
}

template <class Mode>
void add_mode(CLI::App& app, const std::string& flag, Mode& mode,
              const std::vector<std::pair<std::string, Mode>>& names,
              const std::string& description) {
  const auto take = [&mode, names](const std::string& name) {
    mode = std::ranges::find(names, name, &std::pair<std::string, Mode>::first)->second;
  };
  app.add_option_function<std::string>(flag, take, description)
      ->check(CLI::IsMember(names))
      ->type_name("MODE");
}

void set_parameters(const std::vector<std::string>& settings, Parameters& parameters) {
  try {
    // The IDE passes an empty one by default.
    for (const std::string& setting : settings) {
      if (!setting.empty()) parameters.set(setting);
    }
  } catch (const ParameterError& error) {
    throw CLI::ValidationError("--param", error.what());
  }
}

void set_profiler(const std::string& text, Command& command) {
  const std::size_t comma = text.find(',');
  const auto id = decimal<int>(text.substr(0, comma));
  const auto port = decimal<std::uint16_t>(text.substr(comma + 1));
  if (comma == std::string::npos || !id || !port || *port == 0) {
    throw CLI::ValidationError(
        "--cp-profiler",
        fmt::format("expected a number, a comma and a port from 1 to 65535, not '{}'", text));
  }
  command.options.profiler_id = id;
  command.profiler_port = *port;
}

/// CLI11 would read MiniZinc's -a-o and -n-o as several short flags.
std::vector<const char*> with_long_names(std::vector<const char*> arguments) {
  for (const char*& argument : arguments) {
    const std::string_view text = argument;
    if (text == "--") break;
    if (text == "-a-o") argument = "--all-optimal";
    if (text == "-n-o") argument = "--num-optimal";
  }
  return arguments;
}

/// The command to run instead, if a MiniZinc model or its data is among the arguments.
std::string minizinc_advice(std::span<const char* const> arguments) {
  std::string files;
  for (const std::string_view argument : arguments) {
    if (argument.ends_with(".mzn") || argument.ends_with(".dzn")) {
      files += ' ' + parser::shell_word(argument);
    }
  }
  if (files.empty()) return {};
  return "fzn-facet reads one FlatZinc file. For MiniZinc, run: minizinc --solver facet" + files +
         '\n';
}

}  // namespace

std::variant<Command, ExitCode> parse_command_line(int argc, const char* const* argv) {
  Command command;
  flatzinc::Options& options = command.options;
  CLI::App app("Facet, a FlatZinc solver", "fzn-facet");
  app.option_defaults()->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
  app.set_version_flag("--version", "Facet " FACET_VERSION);
  app.add_option("model", command.path, "A FlatZinc file, or - for standard input")
      ->required()
      ->type_name("FILE")
      ->multi_option_policy(CLI::MultiOptionPolicy::Throw);
  app.add_flag("-a,--all-solutions", options.all_solutions,
               "Print every solution, or every improving one");
  app.add_flag("-i,--intermediate", options.intermediate_solutions,
               "Print every improving solution");
  add_number(app, "-n,--num-solutions", "N", 0, "Stop after N solutions; 0 is the same as -a",
             [&](std::int64_t count) { options.solution_limit = count > 0 ? count : unlimited; });
  app.add_flag_callback(
      "--all-optimal", [&] { options.optimum_limit = unlimited; },
      "Or -a-o: print every optimal solution");
  add_number(app, "--num-optimal", "N", 0, "Or -n-o: print up to N optimal solutions; 0 is all",
             [&](std::int64_t count) { options.optimum_limit = count > 0 ? count : unlimited; });
  app.add_flag("-f,--free-search", options.free_search, "Let Facet choose how to search");
  add_number(
      app, "-p,--parallel", "N", 0, "Search with N threads; 0 is one for each core",
      [&](std::int64_t count) {
        options.workers = count > 0 ? count : std::max(1U, std::thread::hardware_concurrency());
      },
      most_workers);
  add_number(
      app, "--processes", "N", 1, "Search with N processes over MPI, each with the threads of -p",
      [&](std::int64_t count) { command.processes = count; }, most_processes);
  app.add_option("--hosts", command.hosts, "Start all processes but the first on the hosts in FILE")
      ->type_name("FILE");
  app.add_option_function<std::string>(
         "-r,--random-seed", [&](const std::string& text) { options.seed = seed_in(text); },
         "Seed the random choices")
      ->type_name("SEED");
  add_number(app, "-t,--time-limit", "MS", -unlimited - 1,
             "Stop after MS milliseconds; 0 is no limit", [&](std::int64_t milliseconds) {
               if (milliseconds != 0) command.time_limit.emplace(milliseconds);
             });
  add_mode(
      app, "--learning", options.learning,
      {{"auto", LearningMode::automatic}, {"on", LearningMode::on}, {"off", LearningMode::off}},
      "Learn clauses from failures: while that pays (auto), always or never");
  add_mode(app, "--lp", options.relaxation,
           {{"auto", RelaxationMode::automatic},
            {"on", RelaxationMode::on},
            {"off", RelaxationMode::off}},
           "Solve a linear relaxation: where that pays (auto), at every node or never");
  add_mode(app, "--local-search", options.local_search,
           {{"auto", LocalSearchMode::automatic},
            {"only", LocalSearchMode::only},
            {"off", LocalSearchMode::off}},
           "Repair violated constraints: beside a free search (auto), alone or never");
  add_mode(app, "--set-domains", options.set_domains,
           {{"bounds", SetDomains::bounds}, {"bdd", SetDomains::diagrams}},
           "Hold a set variable by its bounds (the default), or exactly, as a decision diagram");
  app.add_flag("--explain", options.explains,
               "If there is no solution, name a minimal set of constraints that clash");
  app.add_option_function<std::string>(
         "--cp-profiler", [&](const std::string& text) { set_profiler(text, command); },
         "Send the search tree to the MiniZinc IDE's profiler")
      ->type_name("ID,PORT");
  app.add_flag_callback(
      "--no-presolve", [&] { options.presolves = false; },
      "Keep every variable and constraint of the model");
  app.add_flag_callback(
      "--verify", [&] { options.verifies = true; },
      "Check each solution against the model before printing it");
  app.add_option("--debug-solution", options.debug_solution,
                 "Stop if a learnt clause rules out the solution printed in FILE")
      ->type_name("FILE");
  app.add_option_function<std::vector<std::string>>(
         "--param",
         [&](const std::vector<std::string>& settings) {
           set_parameters(settings, options.parameters);
         },
         "Set a tuning parameter, for experiments")
      ->type_name("NAME=VALUE")
      ->allow_extra_args(false)
      ->delimiter(',')
      ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  app.add_flag_callback(
      "--list-params",
      [] {
        std::cout << list_parameters();
        throw CLI::Success();
      },
      "Print the tuning parameters and exit");
  app.add_flag("-s,--statistics", options.statistics, "Print statistics at the end");
  app.add_flag("-v,--verbose", options.verbose, "Report progress on standard error");
  try {
    app.parse(argc, with_long_names({argv, argv + argc}).data());
    if (!command.hosts.empty() && command.processes.value_or(1) == 1)
      throw CLI::ValidationError("--hosts", "it needs --processes with 2 or more");
  } catch (const CLI::ParseError& error) {
    if (app.exit(error) == 0) return ExitCode::success;
    std::cerr << minizinc_advice({argv, argv + argc});
    return ExitCode::bad_usage;
  }
  return command;
}

}  // namespace facet::cli
