#pragma once

#include <string>
#include <string_view>

#include "solver/parallel/cluster/outbox.hpp"
#include "solver/parallel/cluster/place.hpp"
#include "solver/parallel/coordinator.hpp"

namespace facet::parallel {

/// Stands between a process's coordinator and those of its neighbours, and turns messages into
/// batches and back. It knows nothing of how those travel, and has no clock of its own.
class Relay final : public Superior, public Subordinates {
 public:
  /// The parameters must outlive it.
  Relay(Place place, std::size_t worker_count, const Parameters& parameters);

  void take(Report report) override;
  bool is_backed_up() const override { return up_.is_backed_up(); }
  std::size_t count() const override { return down_.size(); }
  void notify(std::size_t child, Notice notice) override { down_[child].put(std::move(notice)); }

  // A neighbour goes by its rank.

  /// Empty if nothing is due.
  std::string batch_for(std::size_t neighbour, Time now);
  void deliver(std::size_t neighbour, std::string_view batch, Coordinator& coordinator) const;

 private:
  Place place_;
  std::size_t worker_count_;
  Outbox<Report> up_;
  std::vector<Outbox<Notice>> down_;
};

}  // namespace facet::parallel
