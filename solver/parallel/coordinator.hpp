#pragma once

#include <cstddef>
#include <deque>
#include <functional>
#include <optional>
#include <set>
#include <vector>

#include "solver/parallel/message.hpp"

namespace facet::parallel {

/// Decides what follows from each report: what the audience is told, who hears of it, who gets
/// which subtree, and when the run ends. It knows nothing of threads, or of how messages travel.
class Coordinator {
 public:
  using Notify = std::function<void(std::size_t worker, Notice notice)>;

  Coordinator(std::size_t worker_count, Audience& audience, Notify notify)
      : audience_(audience), notify_(std::move(notify)), members_(worker_count) {}

  void handle(std::size_t worker, Report report);
  void beat() { audience_.beat(standing()); }

  /// From then on, only statistics still count.
  bool has_ended() const { return has_ended_; }
  bool is_complete() const { return is_complete_; }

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
  void take(std::size_t worker, Stopped stopped);

  void notify_others(std::size_t worker, const Notice& notice);
  void deal_subtrees();
  Standing standing() const;

  Audience& audience_;
  Notify notify_;
  std::vector<Member> members_;
  std::optional<Posted> posted_;
  std::set<std::vector<Value>> keys_;
  std::optional<Value> best_;
  std::optional<Value> bound_;
  std::deque<Subtree> subtrees_{Subtree()};  ///< At first, the whole tree.
  bool has_ended_ = false;
  bool is_complete_ = false;
};

}  // namespace facet::parallel
