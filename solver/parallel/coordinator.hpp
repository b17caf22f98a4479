#pragma once

#include <cstddef>
#include <deque>
#include <functional>
#include <optional>
#include <set>
#include <vector>

#include "solver/parallel/message.hpp"

namespace facet::parallel {

/// Decides what follows from each report of its members: who hears of it, and who gets which
/// subtree. To its superior it speaks as one worker, so a member may be another coordinator. It
/// knows nothing of threads, or of how messages travel.
class Coordinator {
 public:
  using Notify = std::function<void(std::size_t member, Notice notice)>;

  Coordinator(std::size_t member_count, Superior& superior, Notify notify)
      : superior_(superior), notify_(std::move(notify)), members_(member_count) {}

  void handle(std::size_t member, Report report);
  /// From the superior. The topmost coordinator must first hear of the whole tree.
  void hear(Notice notice);

 private:
  struct Member {
    SearchStatistics statistics;
    bool is_idle = false;
    bool is_hungry = false;  ///< Whether some of its own workers are idle.
    bool owes_subtree = false;
    std::uint64_t subtree_count = 0;  ///< That it has been given.
  };

  static constexpr std::size_t above = ~std::size_t{0};

  // `from` is a member, or else `above`.
  void take(std::size_t from, Posted posted);
  void take(std::size_t from, Found found);
  void take(std::size_t from, Status status);
  void take(std::size_t from, Bound bound);
  void take(std::size_t from, Lemmas lemmas);
  void take(std::size_t from, Subtree subtree);
  void take(std::size_t from, SubtreeWanted wanted);
  void take(std::size_t from, Exhausted exhausted);
  void take(std::size_t from, Stopped stopped);

  void notify_others(std::size_t from, const auto& notice);
  void deal_subtrees();

  Superior& superior_;
  Notify notify_;
  std::vector<Member> members_;
  std::optional<Posted> posted_;
  std::set<std::vector<Value>> keys_;
  std::optional<Value> best_;
  Status status_;  ///< The totals, and the best bound.
  std::deque<Subtree> subtrees_;
  // As a member of its superior.
  bool is_hungry_ = false;
  bool owes_subtree_ = false;
  std::uint64_t subtree_count_ = 0;
};

}  // namespace facet::parallel
