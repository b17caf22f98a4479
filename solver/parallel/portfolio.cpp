#include "solver/parallel/portfolio.hpp"

#include <thread>

#include "solver/parallel/light_worker.hpp"
#include "solver/parallel/worker.hpp"

namespace facet::parallel {

Portfolio::Portfolio(const Model& model, const SearchOptions& options, ThreadHub::Post post,
                     std::atomic<bool>& stop)
    : model_(model),
      options_(options),
      first_worker_(post.first_worker),
      hub_(post, stop),
      workers_(post.worker_count),
      errors_(post.worker_count) {}

Portfolio::~Portfolio() = default;

void Portfolio::solve(std::optional<std::chrono::milliseconds> heartbeat) {
  std::vector<std::thread> threads;
  threads.reserve(workers_.size());
  try {
    if (heartbeat) threads.emplace_back([&] { hub_.beat_every(*heartbeat); });
    for (std::size_t worker = 1; worker < workers_.size(); ++worker) {
      threads.emplace_back(&Portfolio::work, this, worker);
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
}

void Portfolio::work(std::size_t worker) noexcept {
  try {
    const std::size_t number = first_worker_ + worker;
    if (const Duty duty = duty_of(model_, options_, number); number > 0 && !duty.style.has_tree)
      return work_without_store(model_, options_, duty, hub_.link(worker));
    workers_[worker] = std::make_unique<Worker>(model_, options_, number, hub_.link(worker));
    workers_[worker]->work();
  } catch (const std::exception&) {
    errors_[worker] = std::current_exception();
    hub_.close();
  }
}

}  // namespace facet::parallel
