#include "solver/flatzinc/run.hpp"

#include <thread>

#include "solver/flatzinc/team/worker.hpp"
#include "solver/flatzinc/unbounded/verdict.hpp"

namespace facet::flatzinc {

Run::Run(const parser::Model& model, const Options& options, Printer& printer,
         std::atomic<bool>& stop)
    : model_(model),
      options_(options),
      printer_(printer),
      progress_(model, options, printer.environment()),
      hub_(options.workers, printer, progress_, stop),
      workers_(options.workers),
      errors_(options.workers) {}

Run::~Run() = default;

void Run::solve() {
  constexpr std::chrono::seconds heartbeat{3};
  std::vector<std::thread> threads;
  threads.reserve(workers_.size());
  try {
    if (options_.verbose) threads.emplace_back([&] { hub_.beat_every(heartbeat); });
    for (std::size_t worker = 1; worker < workers_.size(); ++worker) {
      threads.emplace_back(&Run::work, this, worker);
    }
    work(0);
  } catch (const std::exception&) {
    errors_[0] = std::current_exception();
    hub_.close();
  }
  for (std::thread& thread : threads) thread.join();
  for (const std::exception_ptr& error : errors_) {
    if (error) std::rethrow_exception(error);
  }
  const std::optional<ObjectiveScale>& objective = printer_.outline().objective;
  if (hub_.ending() != Ending::complete || !objective || !printer_.has_solution()) {
    return printer_.finish(hub_.ending());
  }
  printer_.finish(unbounded::judge_optimum(model_, options_, printer_.last(), *objective,
                                           printer_.statistics().propagations));
}

void Run::work(std::size_t worker) noexcept {
  try {
    workers_[worker] = std::make_unique<Worker>(model_, options_, worker, hub_.link(worker));
    workers_[worker]->work();
  } catch (const std::exception&) {
    errors_[worker] = std::current_exception();
    hub_.close();
  }
}

}  // namespace facet::flatzinc
