#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <future>
#include <map>
#include <memory>
#include <mutex>
#include <thread>

#include "solver/parallel/cluster/transport.hpp"
#include "solver/parallel/team.hpp"

namespace facet::parallel {

/// One process among several. A thread of its own exchanges batches with its neighbours about once
/// a millisecond, whatever the workers are doing. The first process gives jobs, and the others
/// serve.
class Cluster final : public Team {
 public:
  using Connect = std::function<std::unique_ptr<Transport>()>;

  /// Makes the transport on that thread, and throws what that throws. A first process that knows
  /// its place does not wait for it, and searches while the others start; `solve` throws instead.
  explicit Cluster(Connect connect, std::optional<Place> known_place = std::nullopt);
  ~Cluster() override;

  Place place() const { return place_; }

  // In the first process.

  bool solve(const Model& model, const SearchOptions& options, Audience& audience,
             std::atomic<bool>& stop, std::optional<std::chrono::milliseconds> heartbeat) override;
  /// Tells all to leave, from any thread.
  void dismiss();

  // In the others.

  /// Runs each job. It returns once it is dismissed and its workers have stopped.
  void serve();

  /// Waits for all to have left, which workers do not delay. False if that fails or takes longer.
  bool await_parting(std::optional<std::chrono::milliseconds> patience = std::nullopt);

 private:
  enum class Kind : char { job, batch, end, failure, dismissal, farewell };
  struct Session;

  void communicate(Transport& transport);
  bool receive_from(std::size_t rank, Transport& transport);
  bool send_to(std::size_t rank, Transport& transport);
  void act_on(std::size_t rank, const std::string& packet);
  void post(std::size_t rank, Kind kind, std::string body = {});
  void post_to_children(Kind kind, const std::string& body = {});
  void end_session();
  void fail();

  Place place_{};
  std::mutex mutex_;  ///< For all that follows.
  std::condition_variable news_;
  std::map<std::size_t, std::deque<std::string>> packets_;  ///< That wait, by rank.
  std::shared_ptr<Session> session_;                        ///< Null between jobs.
  std::shared_ptr<Session> last_;  ///< Kept, so that ending need not wait for it to be freed.
  std::uint64_t job_count_ = 0;
  std::exception_ptr error_;
  bool is_dismissed_ = false;
  std::size_t farewell_count_ = 0;
  std::shared_future<bool> has_parted_;
  std::thread thread_;
};

}  // namespace facet::parallel
