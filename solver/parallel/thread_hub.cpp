#include "solver/parallel/thread_hub.hpp"

#include <algorithm>
#include <thread>
#include <utility>

namespace facet::parallel {

namespace {

/// The holder is usually done in a microsecond, far sooner than a sleeping thread would wake.
std::unique_lock<std::mutex> lock_eagerly(std::mutex& mutex) {
  std::unique_lock lock(mutex, std::try_to_lock);
  for (int tries = 0; !lock && tries < 20; ++tries) {
    std::this_thread::yield();
    static_cast<void>(lock.try_lock());
  }
  if (!lock) lock.lock();
  return lock;
}

bool ends_wait(const Notice& notice) {
  return std::holds_alternative<Subtree>(notice) || std::holds_alternative<Posted>(notice);
}

}  // namespace

ThreadHub::ThreadHub(Post post, std::atomic<bool>& stop)
    : post_(post),
      stop_(stop),
      coordinator_(post.worker_count + (post.subordinates ? post.subordinates->count() : 0),
                   post.superior, [this](std::size_t member, Notice notice) {
                     member < links_.size()
                         ? links_[member].deliver(std::move(notice))
                         : post_.subordinates->notify(member - links_.size(), std::move(notice));
                   }) {
  for (std::size_t worker = 0; worker < post.worker_count; ++worker)
    links_.emplace_back(*this, worker);
  if (post.first_worker == 0) coordinator_.hear(Subtree());
}

void ThreadHub::use_coordinator(const std::function<void(Coordinator&)>& use) {
  std::unique_lock lock(mutex_);
  const bool was_backed_up = post_.superior.is_backed_up();
  use(coordinator_);
  if (was_backed_up) news_.notify_all();
  // No worker may be awake to see the flag.
  if (!post_.superior.has_ended() && !stop_) return;
  lock.unlock();
  close();
}

void ThreadHub::close() {
  const std::lock_guard lock(mutex_);
  stop_ = is_closed_ = true;
  news_.notify_all();
}

void ThreadHub::beat_every(std::chrono::milliseconds interval) {
  std::unique_lock lock(mutex_);
  while (!news_.wait_for(lock, interval, [&] { return is_closed_; })) post_.superior.beat();
}

void ThreadHub::ThreadLink::send(Report report) {
  const Superior& superior = hub_.post_.superior;
  if (auto* found = std::get_if<Found>(&report)) found->worker = hub_.post_.first_worker + worker_;
  if (auto* status = std::get_if<Status>(&report))
    status->worker = hub_.post_.first_worker + worker_;
  // The holder may be printing a whole batch, and a listing has better to do than to wait for that.
  constexpr std::size_t most_unsent = 64;
  const auto* listed = std::get_if<Found>(&report);
  const bool can_wait = listed != nullptr && !listed->objective && unsent_.size() < most_unsent;
  unsent_.push_back(std::move(report));
  auto lock =
      can_wait ? std::unique_lock(hub_.mutex_, std::try_to_lock) : lock_eagerly(hub_.mutex_);
  if (!lock) return;
  for (Report& next : unsent_) hub_.coordinator_.handle(worker_, std::move(next));
  unsent_.clear();
  hub_.news_.wait(lock, [&] { return hub_.is_closed_ || !superior.is_backed_up(); });
  if (!superior.has_ended()) return;
  lock.unlock();
  hub_.close();
}

std::vector<Notice> ThreadHub::ThreadLink::receive(bool waits) {
  if (!waits && !has_mail_) return {};
  auto lock = lock_eagerly(hub_.mutex_);
  if (waits) {
    hub_.news_.wait(lock, [&] { return hub_.is_closed_ || std::ranges::any_of(mail_, ends_wait); });
  }
  has_mail_ = false;
  return std::exchange(mail_, {});
}

void ThreadHub::ThreadLink::deliver(Notice notice) {
  if (ends_wait(notice)) hub_.news_.notify_all();
  // A worker that is busy for long needs only the latest solution.
  if (std::holds_alternative<Found>(notice)) {
    std::erase_if(mail_, [](const Notice& older) { return std::holds_alternative<Found>(older); });
  }
  mail_.push_back(std::move(notice));
  has_mail_ = true;
}

}  // namespace facet::parallel
