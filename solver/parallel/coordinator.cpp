#include "solver/parallel/coordinator.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace facet::parallel {

void Coordinator::handle(std::size_t member, Report report) {
  std::visit([&](auto& content) { take(member, std::move(content)); }, report);
}

void Coordinator::hear(Notice notice) {
  std::visit([&](auto& content) { take(above, std::move(content)); }, notice);
}

void Coordinator::notify_others(std::size_t from, const auto& notice) {
  for (std::size_t other = 0; other < members_.size(); ++other) {
    if (other != from) notify_(other, notice);
  }
}

void Coordinator::take(std::size_t from, Posted posted) {
  // An atom would not mean the same to all.
  if (posted_ && posted_->outline.propagators != posted.outline.propagators)
    throw std::logic_error("two workers have posted the model differently");
  if (posted_) return;
  posted_ = posted;
  if (from != above) superior_.take(posted);
  if (!posted.outline.splits) notify_others(from, posted);
}

void Coordinator::take(std::size_t from, Found found) {
  // Until a member has posted, solutions come only from above, and each is better than the last.
  if (best_ && posted_ && !posted_->objective->prefers(*found.objective, *best_)) return;
  if (!found.key.empty() && !keys_.insert(found.key).second) return;
  best_ = found.objective;
  if (best_) notify_others(from, found);
  if (from != above) superior_.take(std::move(found));
}

void Coordinator::take(std::size_t from, Status status) {
  members_[from].statistics = status.statistics;
  status_.statistics = {};
  for (const Member& member : members_) status_.statistics += member.statistics;
  if (status.objective_bound) {
    const std::optional<Value> before = status_.objective_bound;
    take(from, Bound{*status.objective_bound});
    if (status_.objective_bound != before) {
      status_.bounder = std::move(status.bounder);
      status_.worker = status.worker;
    }
  }
  superior_.take(status_);
}

void Coordinator::take(std::size_t from, Bound bound) {
  std::optional<Value>& best = status_.objective_bound;
  if (best && !posted_->objective->prefers(*best, bound.value)) return;
  best = bound.value;
  if (!posted_->outline.splits) notify_others(from, bound);
}

void Coordinator::take(std::size_t from, Lemmas lemmas) {
  notify_others(from, lemmas);
  if (from != above) superior_.take(std::move(lemmas));
}

void Coordinator::take(std::size_t from, Subtree subtree) {
  (from == above ? is_hungry_ : members_[from].owes_subtree) = false;
  if (from == above) ++subtree_count_;
  subtrees_.push_back(std::move(subtree));
  deal_subtrees();
}

void Coordinator::take(std::size_t from, SubtreeWanted /*wanted*/) {
  (from == above ? owes_subtree_ : members_[from].is_hungry) = true;
  deal_subtrees();
}

void Coordinator::take(std::size_t from, Exhausted exhausted) {
  if (!posted_->outline.splits) return superior_.take(exhausted);
  Member& member = members_[from];
  if (exhausted.subtree_count.value_or(member.subtree_count) != member.subtree_count) return;
  member.is_idle = true;
  deal_subtrees();
  if (std::ranges::all_of(members_, &Member::is_idle)) superior_.take(Exhausted{subtree_count_});
}

void Coordinator::take(std::size_t /*from*/, Stopped stopped) { superior_.take(stopped); }

/// Its own members come first, so it never gives away its last subtree.
void Coordinator::deal_subtrees() {
  for (const auto need : {&Member::is_idle, &Member::is_hungry}) {
    for (std::size_t i = 0; i < members_.size() && !subtrees_.empty(); ++i) {
      Member& member = members_[i];
      if (!(member.*need)) continue;
      member.is_idle = member.is_hungry = false;
      ++member.subtree_count;
      notify_(i, std::move(subtrees_.front()));
      subtrees_.pop_front();
    }
  }
  if (!subtrees_.empty() && std::exchange(owes_subtree_, false)) {
    superior_.take(std::move(subtrees_.front()));
    subtrees_.pop_front();
  }
  const bool is_in_need = std::ranges::any_of(
      members_, [](const Member& member) { return member.is_idle || member.is_hungry; });
  // If it asked only once all its workers were idle, work would cross the upper edges too slowly.
  if (is_in_need && !std::exchange(is_hungry_, true)) superior_.take(SubtreeWanted{});
  if (!is_in_need && !owes_subtree_) return;
  for (std::size_t i = 0; i < members_.size(); ++i) {
    Member& member = members_[i];
    const auto is_another_in_need = [&](const Member& other) {
      return &other != &member && (other.is_idle || other.is_hungry);
    };
    if (member.is_idle || member.owes_subtree ||
        (!owes_subtree_ && std::ranges::none_of(members_, is_another_in_need)))
      continue;
    member.owes_subtree = true;
    notify_(i, SubtreeWanted{});
  }
}

}  // namespace facet::parallel
