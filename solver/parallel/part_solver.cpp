#include "solver/parallel/part_solver.hpp"

#include <thread>

#include "solver/search/problem.hpp"
#include "solver/search/search.hpp"

namespace facet::parallel {

struct PartSolver::Member {
  std::unique_ptr<Problem> problem;
  std::unique_ptr<Search> search;

  SearchStatistics statistics;
  std::optional<model::Assignment> solution;
  // Of its share of the objective, which is 0 if it has none.
  std::optional<Value> best;
  std::optional<Value> bound;
};

PartSolver::PartSolver(const presolve::Parts& parts, SearchOptions options, Audience& audience,
                       std::atomic<bool>& stop)
    : parts_(parts),
      options_(std::move(options)),
      thread_count_(std::min(std::exchange(options_.workers, 1), parts.all.size())),
      audience_(audience),
      stop_(stop),
      members_(parts.all.size()),
      open_count_(members_.size()),
      turns_until_report_(members_.size()) {
  options_.all_solutions = false;
  options_.solution_limit.reset();
}

PartSolver::~PartSolver() = default;

bool PartSolver::solve(std::optional<std::chrono::milliseconds> heartbeat) {
  Outline outline{.parts = members_.size()};
  for (std::size_t i = 0; i < members_.size(); ++i) {
    Member& member = members_[i];
    Problem& problem = *(member.problem = std::make_unique<Problem>(parts_.all[i].model, options_));
    problem.store.stop_on(stop_);
    member.search = std::make_unique<Search>(problem.store, problem.clauses.get(),
                                             std::move(problem.strategy), options_.learning);
    outline.propagators += problem.propagator_count;
    waiting_.push_back(&member);
  }
  audience_.begin_search(outline);
  heartbeat_ = heartbeat;
  last_beat_ = std::chrono::steady_clock::now();
  {
    std::vector<std::jthread> threads;
    for (std::size_t i = 1; i < thread_count_; ++i) threads.emplace_back([this] { work(); });
    work();
  }
  if (error_) std::rethrow_exception(error_);
  // A stop may have come in the middle of a round.
  report();
  return is_complete_;
}

void PartSolver::work() noexcept {
  try {
    take_turns();
  } catch (const std::exception&) {
    const std::lock_guard lock(mutex_);
    error_ = std::current_exception();
    end(false);
  }
}

void PartSolver::take_turns() {
  std::unique_lock lock(mutex_);
  while (!stop_ && !waiting_.empty()) {
    Member& member = *waiting_.front();
    waiting_.pop_front();
    lock.unlock();
    const SearchResult result = member.search->next();
    lock.lock();
    const std::optional<AffineView>& share = member.problem->objective;
    member.statistics = member.search->statistics();
    member.statistics.lp_root_bound.reset();
    if (result == SearchResult::solution) {
      member.solution = member.search->solution();
      member.best = share ? share->factor() * member.search->best_value() + share->amount() : 0;
    }
    if (result == SearchResult::exhausted && !member.solution) return end(true);
    const bool is_closed = result == SearchResult::exhausted || (member.solution && !share);
    member.bound = is_closed ? member.best : share ? member.search->objective_bound() : 0;
    if (!is_closed && share && member.bound)
      member.bound = share->factor() * *member.bound + share->amount();
    is_closed ? void(--open_count_) : waiting_.push_back(&member);
    if (--turns_until_report_ > 0 && open_count_ > 0) continue;
    turns_until_report_ = open_count_;
    report();
    if (open_count_ == 0) end(true);
  }
}

std::optional<Value> PartSolver::total_of(std::optional<Value> Member::*share) const {
  Value total = parts_.sum ? parts_.sum->constant : 0;
  for (const Member& member : members_) {
    if (!(member.*share)) return std::nullopt;
    total += *(member.*share);
  }
  return total;
}

void PartSolver::report() {
  const std::optional<Value> total = total_of(&Member::best);
  if (!has_ended_ && total && total != reported_ &&
      (!parts_.sum || parts_.sum->allowed.contains(*total))) {
    reported_ = total;
    model::Assignment whole = parts_.fixed;
    for (std::size_t i = 0; i < members_.size(); ++i)
      parts_.all[i].copy_to(whole, *members_[i].solution);
    if (parts_.sum) whole.set_integer(parts_.sum->total.variable, *total);
    if (!audience_.take(std::move(whole), standing(), "the parts", 0) || !parts_.sum) end(false);
  }
  audience_.update(standing());
  if (heartbeat_ && std::chrono::steady_clock::now() - last_beat_ >= *heartbeat_) {
    last_beat_ += *heartbeat_;
    audience_.beat(standing());
  }
}

void PartSolver::end(bool is_complete) {
  if (!std::exchange(has_ended_, true)) is_complete_ = is_complete;
  stop_ = true;
}

Standing PartSolver::standing() const {
  Standing standing;
  for (const Member& member : members_) standing.statistics += member.statistics;
  if (!parts_.sum) return standing;
  const auto number = [this](Value value) {
    const auto [x, factor, amount] = parts_.sum->total;
    return factor * std::clamp(value, parts_.sum->allowed.min, parts_.sum->allowed.max) + amount;
  };
  if (reported_) standing.best = number(*reported_);
  if (const std::optional<Value> bound = total_of(&Member::bound)) standing.bound = number(*bound);
  return standing;
}

}  // namespace facet::parallel
