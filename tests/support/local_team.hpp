#pragma once

#include <map>
#include <mutex>
#include <thread>

#include "solver/parallel/cluster/cluster.hpp"

namespace facet::test {

/// The processes of a run as threads, with all the code of a real one but MPI's.
class LocalTeam {
 public:
  /// It may change a packet on its way to the first process.
  using Tamper = std::function<void(std::string& packet)>;

  explicit LocalTeam(std::size_t size, Tamper tamper = nullptr) : tamper_(std::move(tamper)) {
    for (std::size_t rank = 0; rank < size; ++rank) {
      parallel::Cluster& cluster = clusters_.emplace_back([&] {
        return std::make_unique<Wire>(*this, parallel::Place{rank, size});
      });
      if (rank > 0) servers_.emplace_back([&cluster] { cluster.serve(); });
    }
  }
  ~LocalTeam() { clusters_.front().dismiss(); }

  parallel::Team* first() { return &clusters_.front(); }

 private:
  class Wire final : public parallel::Transport {
   public:
    Wire(LocalTeam& team, parallel::Place place) : team_(team), place_(place) {}

    parallel::Place place() const override { return place_; }
    bool is_ready_for(std::size_t rank) override {
      const std::lock_guard lock(team_.mutex_);
      return !team_.lines_[{place_.rank, rank}];
    }
    void send(std::size_t rank, std::string bytes) override {
      const std::lock_guard lock(team_.mutex_);
      if (rank == 0 && team_.tamper_) team_.tamper_(bytes);
      team_.lines_[{place_.rank, rank}] = std::move(bytes);
    }
    std::optional<std::string> receive(std::size_t rank) override {
      const std::lock_guard lock(team_.mutex_);
      return std::exchange(team_.lines_[{rank, place_.rank}], std::nullopt);
    }
    void close() override {}

   private:
    LocalTeam& team_;
    parallel::Place place_;
  };

  Tamper tamper_;
  std::mutex mutex_;
  std::map<std::pair<std::size_t, std::size_t>, std::optional<std::string>> lines_;
  std::deque<parallel::Cluster> clusters_;
  std::vector<std::jthread> servers_;
};

}  // namespace facet::test
