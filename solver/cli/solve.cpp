#include "solver/cli/solve.hpp"

#include <atomic>
#include <cstdlib>
#include <iostream>
#include <new>
#include <optional>
#include <system_error>
#include <thread>

#include "parser/parse.hpp"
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
[[noreturn]] void exit_with(ExitCode code, const Printer& printer, const Company& company) {
  if (printer.has_failed_to_write()) {
    std::cerr << "fzn-facet: cannot write to standard output\n";
    code = ExitCode::failure;
  }
  std::_Exit(static_cast<int>(company.leave ? company.leave(code) : code));
}

}  // namespace

void solve(const Command& command, const Company& company) {
  std::optional<ProfilerConnection> profiler;
  Printer printer(command.options, {std::cout, std::cerr, flatzinc::Clock::now(), peak_megabytes,
                                    [&](std::string_view bytes) { return profiler->send(bytes); },
                                    company.bequeath});
  std::atomic<bool> stop{false};
  std::atomic<ExitCode> code{ExitCode::success};
  std::optional<flatzinc::Run> run;
  try {
    prepare_for_failed_writes();
    if (command.time_limit && command.time_limit->count() < 0) {
      printer.finish(Ending::unfinished);
      exit_with(ExitCode::success, printer, company);
    }
    watch_for_stop(command.time_limit, [&] {
      stop = true;
      std::this_thread::sleep_for(time_to_stop);
      printer.finish(Ending::unfinished);
      exit_with(code, printer, company);
    });
    flatzinc::Instance instance = load_instance(
        parser::parse_file(command.path, remarking_for(command.options)), command.options);
    if (command.options.profiler_id) profiler.emplace(command.profiler_port, std::cerr);
    run.emplace(std::move(instance), command.options, printer, stop).solve();
    exit_with(ExitCode::success, printer, company);
  } catch (const parser::InputError& error) {
    std::cerr << error.what() << '\n';
  } catch (const ModelError& error) {
    std::cerr << error.what() << '\n';
  } catch (const parallel::ProcessError& error) {
    std::cerr << "fzn-facet: " << error.what() << '\n';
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
  exit_with(code, printer, company);
}

}  // namespace facet::cli
