#pragma once

#include <cstddef>
#include <deque>
#include <functional>
#include <optional>
#include <vector>

#include "solver/flatzinc/progress.hpp"
#include "solver/flatzinc/team/message.hpp"

namespace facet::flatzinc {

/// Decides what follows from each report: what is printed, who hears of it, who gets which subtree,
/// and when the run ends. It knows nothing of threads, or of how messages travel.
class Coordinator {
 public:
  using Notify = std::function<void(std::size_t worker, Notice notice)>;

  Coordinator(std::size_t worker_count, Printer& printer, Progress& progress, Notify notify)
      : printer_(printer),
        progress_(progress),
        notify_(std::move(notify)),
        members_(worker_count) {}

  void handle(std::size_t worker, Report report);
  void beat() { progress_.beat(standing()); }

  /// From then on, only statistics still count.
  bool has_ended() const { return has_ended_; }
  Ending ending() const { return ending_; }

 private:
  struct Member {
    SearchStatistics statistics;
    bool is_idle = false;
    bool owes_subtree = false;
  };

  void take(std::size_t worker, const Posted& posted);
  void take(std::size_t worker, Found found);
  void take(std::size_t worker, const Status& status);
  void take(std::size_t worker, Lemmas lemmas);
  void take(std::size_t worker, Subtree subtree);
  void take(std::size_t worker, Exhausted exhausted);
  void take(std::size_t worker, Unbounded unbounded);
  void take(std::size_t worker, Stopped stopped);

  void notify_others(std::size_t worker, const Notice& notice);
  void deal_subtrees();
  Standing standing() const;

  Printer& printer_;
  Progress& progress_;
  Notify notify_;
  std::vector<Member> members_;
  std::optional<Outline> outline_;
  std::optional<Value> best_;
  std::optional<Value> bound_;
  std::deque<Subtree> subtrees_{Subtree()};  ///< At first, the whole tree.
  bool has_ended_ = false;
  Ending ending_ = Ending::unfinished;
};

}  // namespace facet::flatzinc
