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

ThreadHub::ThreadHub(std::size_t worker_count, Audience& audience, std::atomic<bool>& stop)
    : stop_(stop), coordinator_(worker_count, audience, [this](std::size_t worker, Notice notice) {
        links_[worker].deliver(std::move(notice));
      }) {
  for (std::size_t worker = 0; worker < worker_count; ++worker) links_.emplace_back(*this, worker);
}

void ThreadHub::close() {
  const std::lock_guard lock(mutex_);
  stop_ = is_closed_ = true;
  news_.notify_all();
}

void ThreadHub::beat_every(std::chrono::milliseconds interval) {
  std::unique_lock lock(mutex_);
  while (!news_.wait_for(lock, interval, [&] { return is_closed_; })) coordinator_.beat();
}

void ThreadHub::ThreadLink::send(Report report) {
  auto lock = lock_eagerly(hub_.mutex_);
  hub_.coordinator_.handle(worker_, std::move(report));
  if (!hub_.coordinator_.has_ended()) return;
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
  if (std::holds_alternative<model::Assignment>(notice)) {
    std::erase_if(mail_, [](const Notice& older) {
      return std::holds_alternative<model::Assignment>(older);
    });
  }
  mail_.push_back(std::move(notice));
  has_mail_ = true;
}

}  // namespace facet::parallel
