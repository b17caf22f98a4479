#pragma once

#include "benchmarks/simulation/network.hpp"

// What the simulated workers do in each millisecond.

namespace facet::simulation {

/// A portfolio. Each worker offers 2,000 clauses a second, of 3 to 20 literals. Every 50 ms, one
/// has a better solution of 1,000 variables, and a better bound.
class Sharing final : public parallel::Superior {
 public:
  Sharing(std::size_t size, Value rounds) : size_(size), rounds_(rounds), has_posted_(size) {}

  void take(parallel::Report /*report*/) override {}
  bool has_ended() const override { return has_ended_; }

  void work(std::size_t rank, Time now, const std::vector<parallel::Notice>& mail, auto&& send) {
    constexpr Time round{50'000};
    if (!has_posted_[rank])
      send(parallel::Posted{{}, parallel::ObjectiveScale{false, false, 1, 0}});
    has_posted_[rank] = true;
    for (const parallel::Notice& notice : mail) {
      const auto* bound = std::get_if<parallel::Bound>(&notice);
      if (bound != nullptr && bound->value == bound_ && ++hearer_count_ == size_ - 1)
        delays.push_back(now - raised_at_);
    }
    parallel::Lemmas lemmas;
    for (int i = 0; i < 2; ++i) lemmas.all.push_back({std::vector<Atom>(3 + random_.below(18)), 3});
    send(std::move(lemmas));
    const bool improves = now / round > bound_ && rank == improver_;
    has_ended_ |= improves && bound_ == rounds_;
    if (!improves) return send(parallel::Status{});
    raised_at_ = now;
    hearer_count_ = 0;
    improver_ = random_.below(size_);
    send(parallel::Found{model::Assignment(1000), {}, 1'000'000 - ++bound_});
    send(parallel::Status{{}, bound_});
  }

  /// For each bound that has reached every worker: how long that took.
  std::vector<Time> delays;

 private:
  std::size_t size_;
  Value rounds_;
  std::vector<bool> has_posted_;
  Random random_{2};
  Value bound_ = 0;
  Time raised_at_{};
  std::size_t improver_ = 0;
  std::size_t hearer_count_ = 0;
  bool has_ended_ = false;
};

/// A tree that is split. A subtree is a run of leaves, and a worker visits 1,000 of them in a
/// millisecond. Asked for work, it gives 5% to 95% of what it has left, as real trees are uneven.
class Stealing final : public parallel::Superior {
 public:
  static constexpr Value leaves_a_tick = 1000;

  Stealing(std::size_t size, Value leaves) : leaves_(leaves), workers_(size) {}

  void take(parallel::Report report) override {
    has_ended_ |= std::holds_alternative<parallel::Exhausted>(report);
  }
  bool has_ended() const override { return has_ended_; }

  void work(std::size_t rank, Time /*now*/, const std::vector<parallel::Notice>& mail,
            auto&& send) {
    Worker& worker = workers_[rank];
    if (!std::exchange(worker.has_posted, true)) send(parallel::Posted{{.splits = true}});
    for (const parallel::Notice& notice : mail) {
      worker.owes_subtree |= std::holds_alternative<parallel::SubtreeWanted>(notice);
      if (const auto* subtree = std::get_if<Subtree>(&notice)) {
        worker.left += subtree->atoms.empty() ? leaves_ : subtree->atoms.front().value;
        worker.is_idle = false;
      }
    }
    if (worker.is_idle) return;
    const Value count = std::min(worker.left, leaves_a_tick);
    visited += count;
    worker.left -= count;
    send(parallel::Status{});
    worker.is_idle = worker.left == 0;
    if (worker.is_idle) return send(parallel::Exhausted{});
    const Value spare = worker.owes_subtree ? worker.left * (5 + random_.below(91)) / 100 : 0;
    if (spare == 0) return;
    worker.left -= spare;
    worker.owes_subtree = false;
    constexpr std::size_t depth = 30;
    send(Subtree{std::vector<Atom>(depth, {.value = spare})});
  }

  Value visited = 0;

 private:
  struct Worker {
    Value left = 0;
    bool has_posted = false;
    bool is_idle = false;
    bool owes_subtree = false;
  };

  Value leaves_;
  std::vector<Worker> workers_;
  Random random_{3};
  bool has_ended_ = false;
};

}  // namespace facet::simulation
