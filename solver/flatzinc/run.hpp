#pragma once

#include <atomic>
#include <cstddef>
#include <exception>
#include <memory>
#include <vector>

#include "parser/model.hpp"
#include "solver/flatzinc/team/thread_hub.hpp"

namespace facet::flatzinc {

class Worker;

/// Solves one model with a team of workers, of which the first runs on the calling thread.
class Run {
 public:
  /// All must outlive the run. Setting `stop` ends it, and it sets that flag when it ends.
  Run(const parser::Model& model, const Options& options, Printer& printer,
      std::atomic<bool>& stop);
  ~Run();

  /// Throws InputError, or whatever else ended a worker.
  void solve();

 private:
  void work(std::size_t worker) noexcept;

  const parser::Model& model_;
  Options options_;
  Printer& printer_;
  Progress progress_;
  ThreadHub hub_;
  /// They last as long as the run, so that ending it need not wait for their memory to be freed.
  std::vector<std::unique_ptr<Worker>> workers_;
  std::vector<std::exception_ptr> errors_;
};

}  // namespace facet::flatzinc
