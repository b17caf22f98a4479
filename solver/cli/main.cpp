#include <atomic>
#include <cstdlib>
#include <iostream>
#include <new>
#include <optional>
#include <system_error>
#include <thread>

#include "parser/parse.hpp"
#include "solver/cli/command_line.hpp"
#include "solver/cli/process.hpp"
#include "solver/cli/profiler_connection.hpp"
#include "solver/flatzinc/run.hpp"
#include "solver/model/errors.hpp"

namespace facet::cli {
namespace {

using flatzinc::Printer;

/// Search usually ends by itself within this time, and then its statistics are exact.
constexpr std::chrono::milliseconds time_to_stop{20};

/// Freeing a large model takes longer than MiniZinc waits, so nothing is freed.
[[noreturn]] void exit_with(ExitCode code, const Printer& printer) {
  if (printer.has_failed_to_write()) {
    std::cerr << "fzn-facet: cannot write to standard output\n";
    code = ExitCode::failure;
  }
  std::_Exit(static_cast<int>(code));
}

[[noreturn]] void solve(const Command& command) {
  std::optional<ProfilerConnection> profiler;
  Printer printer(command.options, {std::cout, std::cerr, flatzinc::Clock::now(), peak_megabytes,
                                    [&](std::string_view bytes) { return profiler->send(bytes); }});
  std::atomic<bool> stop{false};
  std::atomic<ExitCode> code{ExitCode::success};
  std::optional<flatzinc::Run> run;
  try {
    prepare_for_failed_writes();
    if (command.time_limit && command.time_limit->count() < 0) {
      printer.finish(Ending::unfinished);
      exit_with(ExitCode::success, printer);
    }
    watch_for_stop(command.time_limit, [&] {
      stop = true;
      std::this_thread::sleep_for(time_to_stop);
      printer.finish(Ending::unfinished);
      exit_with(code, printer);
    });
    flatzinc::Instance instance = load_instance(
        parser::parse_file(command.path, remarking_for(command.options)), command.options);
    if (command.options.profiler_id) profiler.emplace(command.profiler_port, std::cerr);
    run.emplace(std::move(instance), command.options, printer, stop).solve();
    exit_with(ExitCode::success, printer);
  } catch (const parser::InputError& error) {
    std::cerr << error.what() << '\n';
  } catch (const ModelError& error) {
    std::cerr << error.what() << '\n';
  } catch (const std::bad_alloc&) {
    std::cerr << "fzn-facet: out of memory\n";
  } catch (const std::system_error& error) {
    std::cerr << "fzn-facet: cannot start a thread: " << error.what() << '\n';
  } catch (const std::exception& error) {
    std::cerr << "fzn-facet: internal error: " << error.what() << '\n';
  }
  code = ExitCode::failure;
  // Printing needs some memory, which may be what ran out.
  run.reset();
  if (printer.has_answer()) printer.finish(Ending::unfinished);
  exit_with(code, printer);
}

}  // namespace
}  // namespace facet::cli

int main(int argc, char** argv) {
  using namespace facet::cli;
  const auto command = parse_command_line(argc, argv);
  if (const auto* code = std::get_if<ExitCode>(&command)) return static_cast<int>(*code);
  solve(std::get<Command>(command));
}
