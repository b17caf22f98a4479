#include "solver/flatzinc/team/coordinator.hpp"

#include <algorithm>
#include <utility>

namespace facet::flatzinc {

void Coordinator::handle(std::size_t worker, Report report) {
  if (has_ended_ && !std::holds_alternative<Status>(report)) return;
  std::visit([&](auto& content) { take(worker, std::move(content)); }, report);
}

void Coordinator::take(std::size_t /*worker*/, const Posted& posted) {
  if (outline_) return;
  outline_ = posted.outline;
  printer_.environment().log << posted.warnings;
  printer_.begin_search(*outline_);
  progress_.begin_search(*outline_);
}

void Coordinator::take(std::size_t worker, Found found) {
  const Value objective = found.answer.objective;
  if (printer_.take(std::move(found.answer))) {
    if (outline_->objective) best_ = objective;
    progress_.solution(standing(), found.finder, worker);
    if (found.solution) notify_others(worker, std::move(*found.solution));
  }
  has_ended_ = !printer_.wants_more();
}

void Coordinator::take(std::size_t worker, const Status& status) {
  members_[worker].statistics = status.statistics;
  if (status.objective_bound && outline_ &&
      (!bound_ || outline_->objective->prefers(*bound_, *status.objective_bound))) {
    bound_ = status.objective_bound;
    if (!outline_->splits) notify_others(worker, Bound{*bound_});
  }
  printer_.update(standing().statistics, bound_);
}

void Coordinator::take(std::size_t worker, Lemmas lemmas) {
  notify_others(worker, std::move(lemmas));
}

void Coordinator::take(std::size_t worker, Subtree subtree) {
  members_[worker].owes_subtree = false;
  subtrees_.push_back(std::move(subtree));
  deal_subtrees();
}

void Coordinator::take(std::size_t worker, Exhausted /*exhausted*/) {
  members_[worker].is_idle = true;
  if (outline_->splits) deal_subtrees();
  has_ended_ = !outline_->splits || std::ranges::all_of(members_, &Member::is_idle);
  if (has_ended_) ending_ = Ending::complete;
}

void Coordinator::take(std::size_t /*worker*/, Unbounded /*unbounded*/) {
  has_ended_ = true;
  ending_ = Ending::unbounded;
}

void Coordinator::take(std::size_t /*worker*/, Stopped /*stopped*/) { has_ended_ = true; }

void Coordinator::notify_others(std::size_t worker, const Notice& notice) {
  for (std::size_t other = 0; other < members_.size(); ++other) {
    if (other != worker) notify_(other, notice);
  }
}

void Coordinator::deal_subtrees() {
  for (std::size_t worker = 0; worker < members_.size() && !subtrees_.empty(); ++worker) {
    if (!std::exchange(members_[worker].is_idle, false)) continue;
    notify_(worker, std::move(subtrees_.front()));
    subtrees_.pop_front();
  }
  if (std::ranges::none_of(members_, &Member::is_idle)) return;
  for (std::size_t worker = 0; worker < members_.size(); ++worker) {
    Member& member = members_[worker];
    if (!member.is_idle && !std::exchange(member.owes_subtree, true))
      notify_(worker, SubtreeWanted{});
  }
}

Standing Coordinator::standing() const {
  Standing standing{{}, best_, bound_};
  for (const Member& member : members_) standing.statistics += member.statistics;
  return standing;
}

}  // namespace facet::flatzinc
