#include "solver/parallel/coordinator.hpp"

#include <algorithm>
#include <utility>

namespace facet::parallel {

void Coordinator::handle(std::size_t worker, Report report) {
  if (has_ended_ && !std::holds_alternative<Status>(report)) return;
  std::visit([&](auto& content) { take(worker, std::move(content)); }, report);
}

void Coordinator::take(std::size_t worker, const Posted& posted) {
  if (posted_) return;
  posted_ = posted;
  audience_.begin_search(posted.outline);
  if (!posted.outline.splits) notify_others(worker, posted);
}

void Coordinator::take(std::size_t worker, Found found) {
  if (best_ && !posted_->objective->prefers(found.objective, *best_)) return;
  if (!found.key.empty() && !keys_.insert(std::move(found.key)).second) return;
  if (posted_->objective) {
    best_ = found.objective;
    if (members_.size() > 1) notify_others(worker, found.values);
  }
  has_ended_ = !audience_.take(std::move(found.values), standing(), found.finder, worker);
}

void Coordinator::take(std::size_t worker, const Status& status) {
  members_[worker].statistics = status.statistics;
  if (status.objective_bound && posted_ &&
      (!bound_ || posted_->objective->prefers(*bound_, *status.objective_bound))) {
    if (bound_)
      audience_.take_bound(posted_->objective->number(*status.objective_bound), status.bounder,
                           worker);
    bound_ = status.objective_bound;
    if (!posted_->outline.splits) notify_others(worker, Bound{*bound_});
  }
  audience_.update(standing());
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
  if (posted_->outline.splits) deal_subtrees();
  has_ended_ = !posted_->outline.splits || std::ranges::all_of(members_, &Member::is_idle);
  is_complete_ = has_ended_;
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
  Standing standing;
  if (best_) standing.best = posted_->objective->number(*best_);
  if (bound_) standing.bound = posted_->objective->number(*bound_);
  for (const Member& member : members_) standing.statistics += member.statistics;
  if (std::optional<double>& bound = standing.statistics.lp_root_bound;
      bound && posted_->objective) {
    bound = static_cast<double>(posted_->objective->factor) * *bound +
            static_cast<double>(posted_->objective->amount);
  }
  return standing;
}

}  // namespace facet::parallel
