#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <deque>
#include <mutex>
#include <vector>

#include "solver/parallel/coordinator.hpp"

namespace facet::parallel {

/// Carries messages between the threads of one process. The coordinator runs on the thread of
/// whichever worker reports, so it needs none of its own.
class ThreadHub {
 public:
  /// It sets `stop` when the run ends.
  ThreadHub(std::size_t worker_count, Audience& audience, std::atomic<bool>& stop);

  Link& link(std::size_t worker) { return links_[worker]; }
  /// Ends the run, whatever has been reported.
  void close();
  /// Returns once the run has ended.
  void beat_every(std::chrono::milliseconds interval);
  /// Call once all workers have returned.
  bool is_complete() const { return coordinator_.is_complete(); }

 private:
  class ThreadLink final : public Link {
   public:
    ThreadLink(ThreadHub& hub, std::size_t worker) : hub_(hub), worker_(worker) {}

    void send(Report report) override;
    std::vector<Notice> receive(bool waits) override;
    const std::atomic<bool>& stop_flag() const override { return hub_.stop_; }

    /// With the hub's mutex held.
    void deliver(Notice notice);

   private:
    ThreadHub& hub_;
    std::size_t worker_;
    std::vector<Notice> mail_;
    std::atomic<bool> has_mail_{false};  ///< To be read without the mutex.
  };

  std::mutex mutex_;
  std::condition_variable news_;
  std::atomic<bool>& stop_;
  std::deque<ThreadLink> links_;
  Coordinator coordinator_;
  bool is_closed_ = false;
};

}  // namespace facet::parallel
