#include <cstdlib>
#include <iostream>
#include <new>

#include "parser/parse.hpp"
#include "solver/cli/command_line.hpp"
#include "solver/cli/process.hpp"
#include "solver/flatzinc/run.hpp"

namespace facet::cli {
namespace {

[[noreturn]] void solve_and_exit(const Command& command) {
  const flatzinc::Environment environment{std::cout, std::cerr, watch_for_stop(command.time_limit),
                                          flatzinc::Clock::now(), peak_megabytes};
  const parser::Model model = parser::parse_file(command.path);
  flatzinc::Run run(model, command.options, environment);
  begin_search();
  run.solve();
  if (!std::cout) std::cerr << "fzn-facet: cannot write to standard output\n";
  // Freeing a large model takes longer than MiniZinc waits.
  std::_Exit(static_cast<int>(std::cout ? ExitCode::success : ExitCode::failure));
}

ExitCode run(int argc, const char* const* argv) {
  try {
    const auto command = parse_command_line(argc, argv);
    if (const auto* code = std::get_if<ExitCode>(&command)) return *code;
    solve_and_exit(std::get<Command>(command));
  } catch (const parser::InputError& error) {
    std::cerr << error.what() << '\n';
  } catch (const std::bad_alloc&) {
    std::cerr << "fzn-facet: out of memory\n";
  } catch (const std::exception& error) {
    std::cerr << "fzn-facet: internal error: " << error.what() << '\n';
  }
  return ExitCode::failure;
}

}  // namespace
}  // namespace facet::cli

int main(int argc, char** argv) { return static_cast<int>(facet::cli::run(argc, argv)); }
