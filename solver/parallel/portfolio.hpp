#pragma once

#include <atomic>
#include <exception>
#include <memory>
#include <vector>

#include "solver/model/model.hpp"
#include "solver/parallel/thread_hub.hpp"
#include "solver/search/options.hpp"

namespace facet::parallel {

class Worker;

/// The workers of one process, which share one Model. The first runs on the calling thread.
class Portfolio {
 public:
  /// All must outlive it. Setting `stop` ends the search, and it sets that flag when it ends.
  Portfolio(const Model& model, const SearchOptions& options, ThreadHub::Post post,
            std::atomic<bool>& stop);
  ~Portfolio();

  /// Throws ModelError, or whatever else ended a worker.
  void solve(std::optional<std::chrono::milliseconds> heartbeat);
  ThreadHub& hub() { return hub_; }

 private:
  void work(std::size_t worker) noexcept;

  const Model& model_;
  const SearchOptions& options_;
  std::size_t first_worker_;
  ThreadHub hub_;
  /// They last as long as this does, so that ending need not wait for their memory to be freed.
  std::vector<std::unique_ptr<Worker>> workers_;
  std::vector<std::exception_ptr> errors_;
};

}  // namespace facet::parallel
