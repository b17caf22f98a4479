#pragma once

#include <atomic>
#include <chrono>
#include <deque>
#include <exception>
#include <memory>
#include <mutex>

#include "solver/parallel/audience.hpp"
#include "solver/presolve/parts.hpp"
#include "solver/search/options.hpp"

namespace facet::parallel {

/// Solves independent parts, each by a search of its own. They take turns on the workers' threads,
/// so that a whole solution comes early. Their solutions combine, and their bounds add.
class PartSolver {
 public:
  /// All must outlive it. Setting `stop` ends the search, and it sets that flag when it ends.
  PartSolver(const presolve::Parts& parts, SearchOptions options, Audience& audience,
             std::atomic<bool>& stop);
  ~PartSolver();

  /// Whether the search was complete. Throws ModelError, or whatever else ended a search.
  bool solve(std::optional<std::chrono::milliseconds> heartbeat);

 private:
  struct Member;

  void work() noexcept;
  void take_turns();
  void report();
  void end(bool is_complete);
  Standing standing() const;
  std::optional<Value> total_of(std::optional<Value> Member::*share) const;

  const presolve::Parts& parts_;
  SearchOptions options_;
  std::size_t thread_count_;
  Audience& audience_;
  std::atomic<bool>& stop_;
  std::vector<Member> members_;

  std::mutex mutex_;  ///< For all that follows, and what the members have found.
  std::deque<Member*> waiting_;
  std::size_t open_count_;
  std::size_t turns_until_report_;
  std::optional<Value> reported_;
  std::optional<std::chrono::milliseconds> heartbeat_;
  std::chrono::steady_clock::time_point last_beat_;
  bool has_ended_ = false;
  bool is_complete_ = false;
  std::exception_ptr error_;
};

}  // namespace facet::parallel
