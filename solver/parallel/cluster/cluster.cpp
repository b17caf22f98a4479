#include "solver/parallel/cluster/cluster.hpp"

#include <fmt/core.h>

#include <cstring>

#include "solver/model/errors.hpp"
#include "solver/parallel/cluster/relay.hpp"
#include "solver/parallel/cluster/wire.hpp"
#include "solver/parallel/head.hpp"
#include "solver/parallel/portfolio.hpp"

namespace facet::parallel {

/// A job in this process. Only the first has an audience, and a flag of the caller's.
struct Cluster::Session {
  Session(Job task, Place place, Audience* audience, std::atomic<bool>* stop)
      : job(std::move(task)),
        worker_count(job.options.workers / place.size),
        relay(place, worker_count, job.options.parameters),
        head(audience != nullptr ? std::make_unique<Head>(*audience) : nullptr),
        portfolio(job.model, job.options,
                  {place.rank * worker_count, worker_count,
                   head ? static_cast<Superior&>(*head) : relay, &relay},
                  stop != nullptr ? *stop : own_stop) {}

  Job job;
  std::size_t worker_count;
  std::atomic<bool> own_stop = false;
  Relay relay;
  std::unique_ptr<Head> head;
  Portfolio portfolio;
};

namespace {

/// A packet is its body, and then the number of its job and its kind.
constexpr std::size_t trailer_size = sizeof(std::uint64_t) + 1;

/// The first process posts the Model as it was decoded too, so that all share lists alike.
void restore_origins(Model& decoded, const Model& model) {
  decoded.origins = model.origins;
  for (std::size_t x = 0; x < model.variables.size(); ++x)
    decoded.variables[x].origin = model.variables[x].origin;
  for (std::size_t c = 0; c < model.constraints.size(); ++c)
    decoded.constraints[c].origin = model.constraints[c].origin;
}

std::string cause_of_failure() {
  try {
    throw;
  } catch (const std::bad_alloc&) {
    return "out of memory";
  } catch (const std::exception& error) {
    return error.what();
  }
}

}  // namespace

Cluster::Cluster(Connect connect, std::optional<Place> known_place) {
  std::promise<Place> connection;
  std::promise<bool> parting;
  std::future<Place> place = connection.get_future();
  has_parted_ = parting.get_future();
  std::unique_lock starting(mutex_);
  thread_ = std::thread([this, connect = std::move(connect), connection = std::move(connection),
                         parting = std::move(parting)]() mutable {
    std::unique_ptr<Transport> transport;
    try {
      transport = connect();
      connection.set_value(transport->place());
      communicate(*transport);
      transport->close();
      parting.set_value(true);
    } catch (const std::exception&) {
      if (!transport) connection.set_exception(std::current_exception());
      const std::lock_guard lock(mutex_);
      fail();
      is_dismissed_ = true;
      news_.notify_all();
      parting.set_value(false);
    }
  });
  try {
    place_ = known_place ? *known_place : place.get();
  } catch (const std::exception&) {
    starting.unlock();
    thread_.join();
    throw;
  }
}

Cluster::~Cluster() {
  if (place_.is_first()) dismiss();
  thread_.join();
}

bool Cluster::solve(const Model& model, const SearchOptions& options, Audience& audience,
                    std::atomic<bool>& stop, std::optional<std::chrono::milliseconds> heartbeat) {
  const std::string bytes = encode(model, options);
  Job job = decode_job(bytes);
  job.options = options;
  restore_origins(job.model, model);
  last_ = std::make_shared<Session>(std::move(job), place_, &audience, &stop);
  std::unique_lock lock(mutex_);
  if (error_) std::rethrow_exception(error_);
  if (is_dismissed_) return false;
  ++job_count_;
  post_to_children(Kind::job, bytes);
  session_ = last_;
  news_.notify_all();
  lock.unlock();

  std::exception_ptr error;
  try {
    last_->portfolio.solve(heartbeat);
  } catch (const std::exception&) {
    error = std::current_exception();
  }
  lock.lock();
  end_session();
  if (!is_dismissed_) post_to_children(Kind::end);
  if (error || error_) std::rethrow_exception(error ? error : error_);
  return last_->head->is_complete();
}

void Cluster::serve() {
  std::unique_lock lock(mutex_);
  while (true) {
    news_.wait(lock, [this] { return is_dismissed_ || (session_ && session_ != last_); });
    if (is_dismissed_) return;
    std::shared_ptr<Session> older = std::exchange(last_, session_);
    lock.unlock();
    older.reset();
    try {
      last_->portfolio.solve(std::nullopt);
      lock.lock();
    } catch (const ModelError&) {
      // The first process meets it too, and knows its place.
      lock.lock();
    } catch (const std::exception&) {
      lock.lock();
      if (session_ == last_) fail();
    }
  }
}

void Cluster::dismiss() {
  const std::lock_guard lock(mutex_);
  if (!std::exchange(is_dismissed_, true)) post_to_children(Kind::dismissal);
  end_session();
  news_.notify_all();
}

bool Cluster::await_parting(std::optional<std::chrono::milliseconds> patience) {
  const std::shared_future<bool> has_parted = has_parted_;
  return (!patience || has_parted.wait_for(*patience) == std::future_status::ready) &&
         has_parted.get();
}

/// A dismissal goes down the tree and farewells come up, each as the last packet on its edge.
void Cluster::communicate(Transport& transport) {
  using namespace std::chrono_literals;
  std::unique_lock lock(mutex_);
  const std::vector<std::size_t> neighbours = place_.neighbours();
  for (bool is_leaving = false;;) {
    bool has_traffic = false;
    for (const std::size_t rank : neighbours) has_traffic |= receive_from(rank, transport);
    if (is_dismissed_ && farewell_count_ == place_.children().size() &&
        !std::exchange(is_leaving, true) && !place_.is_first())
      post(place_.parent(), Kind::farewell);
    for (const std::size_t rank : neighbours) has_traffic |= send_to(rank, transport);
    const auto is_done = [&](std::size_t rank) {
      return packets_[rank].empty() && transport.is_ready_for(rank);
    };
    if (is_leaving && std::ranges::all_of(neighbours, is_done)) return;
    const bool is_in_a_hurry = is_dismissed_ || (has_traffic && !session_);
    news_.wait_for(lock, is_in_a_hurry ? 100us : 1000us);
  }
}

bool Cluster::receive_from(std::size_t rank, Transport& transport) {
  // What it does not take holds the sender back, so a listing keeps to the pace of the printer.
  bool is_backed_up = false;
  if (session_ && rank > place_.rank) {
    session_->portfolio.hub().use_coordinator(
        [&](Coordinator& /*coordinator*/) { is_backed_up = session_->relay.is_backed_up(); });
  }
  const std::optional<std::string> packet = is_backed_up ? std::nullopt : transport.receive(rank);
  try {
    if (packet) act_on(rank, *packet);
  } catch (const std::exception&) {
    fail();
  }
  return packet.has_value();
}

bool Cluster::send_to(std::size_t rank, Transport& transport) {
  if (!transport.is_ready_for(rank)) return true;
  std::deque<std::string>& waiting = packets_[rank];
  if (waiting.empty() && session_) {
    const auto now = std::chrono::steady_clock::now().time_since_epoch();
    std::string batch;
    session_->portfolio.hub().use_coordinator([&](Coordinator& /*coordinator*/) {
      batch = session_->relay.batch_for(rank, std::chrono::duration_cast<Time>(now));
    });
    if (!batch.empty()) post(rank, Kind::batch, std::move(batch));
  }
  if (waiting.empty()) return false;
  transport.send(rank, std::move(waiting.front()));
  waiting.pop_front();
  return true;
}

void Cluster::act_on(std::size_t rank, const std::string& packet) {
  const std::string_view body = std::string_view(packet).substr(0, packet.size() - trailer_size);
  std::uint64_t job = 0;
  std::memcpy(&job, packet.data() + body.size(), sizeof(job));
  switch (const auto kind = static_cast<Kind>(packet.back())) {
    case Kind::batch:
      if (!session_ || job != job_count_) return;
      return session_->portfolio.hub().use_coordinator(
          [&](Coordinator& coordinator) { session_->relay.deliver(rank, body, coordinator); });
    case Kind::failure:
      if (place_.is_first()) throw ProcessError(std::string(body));
      return post(place_.parent(), kind, std::string(body));
    case Kind::farewell:
      ++farewell_count_;
      return;
    case Kind::job:
    case Kind::end:
    case Kind::dismissal:
      end_session();
      job_count_ = job;
      post_to_children(kind, std::string(body));
      is_dismissed_ = kind == Kind::dismissal;
      news_.notify_all();
      if (kind == Kind::job)
        session_ = std::make_shared<Session>(decode_job(body), place_, nullptr, nullptr);
  }
}

void Cluster::post(std::size_t rank, Kind kind, std::string body) {
  body.append(reinterpret_cast<const char*>(&job_count_), sizeof(job_count_));
  packets_[rank].push_back(std::move(body) + static_cast<char>(kind));
}

void Cluster::post_to_children(Kind kind, const std::string& body) {
  for (const std::size_t child : place_.children()) post(child, kind, body);
}

/// Its last reports are dropped, as the run is already over above.
void Cluster::end_session() {
  if (session_) std::exchange(session_, nullptr)->portfolio.hub().close();
}

/// Call while an exception is handled.
void Cluster::fail() {
  end_session();
  if (place_.is_first()) {
    if (!error_) error_ = std::current_exception();
  } else if (!is_dismissed_) {
    post(place_.parent(), Kind::failure,
         fmt::format("process {} has failed: {}", place_.rank + 1, cause_of_failure()));
  }
}

}  // namespace facet::parallel
