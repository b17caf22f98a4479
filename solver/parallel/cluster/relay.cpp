#include "solver/parallel/cluster/relay.hpp"

#include "solver/parallel/cluster/wire.hpp"

namespace facet::parallel {

Relay::Relay(Place place, std::size_t worker_count, const Parameters& parameters)
    : place_(place),
      worker_count_(worker_count),
      up_(parameters),
      down_(place.children().size(), Outbox<Notice>(parameters)) {}

void Relay::take(Report report) {
  // Only the first process ends a run. A worker here stops when that has, or for an error, which
  // goes another way.
  if (!std::holds_alternative<Stopped>(report)) up_.put(std::move(report));
}

std::string Relay::batch_for(std::size_t neighbour, Time now) {
  const auto bytes_of = [](auto batch) { return batch.empty() ? "" : encode(std::move(batch)); };
  return neighbour < place_.rank ? bytes_of(up_.take(now))
                                 : bytes_of(down_[neighbour - place_.first_child()].take(now));
}

void Relay::deliver(std::size_t neighbour, std::string_view batch, Coordinator& coordinator) const {
  if (neighbour < place_.rank) {
    for (Notice& notice : decode_notices(batch)) coordinator.hear(std::move(notice));
    return;
  }
  for (Report& report : decode_reports(batch))
    coordinator.handle(worker_count_ + neighbour - place_.first_child(), std::move(report));
}

}  // namespace facet::parallel
