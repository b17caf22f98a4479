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
  /// The process's part in a run.
  struct Post {
    std::size_t first_worker;
    std::size_t worker_count;
    Superior& superior;
    /// To the coordinator, these are the members after the workers. Null if there are none.
    Subordinates* subordinates = nullptr;
  };

  /// It sets `stop` when the run ends.
  ThreadHub(Post post, std::atomic<bool>& stop);

  /// Of the workers of this process, from 0.
  Link& link(std::size_t worker) { return links_[worker]; }
  /// Ends the run, whatever has been reported.
  void close();
  /// Returns once the run has ended.
  void beat_every(std::chrono::milliseconds interval);
  /// For the traffic with other processes, which must not meet that of the workers.
  void use_coordinator(const std::function<void(Coordinator&)>& use);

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
    std::vector<Report> unsent_;
    std::vector<Notice> mail_;
    std::atomic<bool> has_mail_{false};  ///< To be read without the mutex.
  };

  Post post_;
  std::mutex mutex_;
  std::condition_variable news_;
  std::atomic<bool>& stop_;
  std::deque<ThreadLink> links_;
  Coordinator coordinator_;
  bool is_closed_ = false;
};

}  // namespace facet::parallel
