#include "solver/kernel/creep_watch.hpp"

#include <algorithm>

#include "solver/kernel/case_analysis.hpp"
#include "solver/kernel/store.hpp"

namespace facet {
namespace {

/// Whether one of the latest bounds has moved a great many times since `first`.
bool do_bounds_creep(const InferenceLog& log, Position first, std::uint64_t most_moves) {
  constexpr Position sample_size = 8;
  if (log.size() < first + most_moves) return false;
  for (Position last = log.size() - sample_size; last < log.size(); ++last) {
    if (log[last].atom.relation >= Relation::equal) continue;
    Position moves = 0;
    for (Position at = last; at >= first && moves < most_moves; at = log[at].previous) ++moves;
    if (moves == most_moves) return true;
  }
  return false;
}

}  // namespace

CreepWatch::Finding CreepWatch::observe(Store& store, PropagatorId next, std::uint64_t first_count,
                                        Position first_logged) {
  const Parameters& parameters = store.parameters();
  const std::uint64_t runs = store.propagation_count() - first_count;
  if (watched_ != first_count) {
    watched_ = first_count;
    suspects_creeping_ = false;
    open_window(patience_, parameters);
  }
  if (runs < window_start_ && store.explaining() &&
      do_bounds_creep(store.log(), first_logged, parameters.count("creep.logged_moves"))) {
    suspects_creeping_ = true;
    open_window(runs, parameters);
  }
  Verdict verdict = Verdict::go_on;
  if (runs >= window_end_) {
    if (!close_window(store)) {
      patience_ = std::max(parameters.count("creep.least_patience"),
                           std::min(patience_, runs) / parameters.count("creep.growth"));
      return {Verdict::failed, 0};
    }
    patience_ = std::min(parameters.count("creep.most_patience"), patience_ + patience_ / 4);
    open_window(parameters.count("creep.growth") * runs, parameters);
    if (std::exchange(suspects_creeping_, false)) verdict = Verdict::stop_logging;
  } else if (runs >= window_start_) {
    note(store, next);
  }
  return {verdict, first_count + std::clamp(window_start_, runs, runs + log_interval)};
}

void CreepWatch::open_window(std::uint64_t runs, const Parameters& parameters) {
  window_start_ = runs;
  window_end_ = runs + runs / parameters.count("creep.window_divisor");
  propagators_.clear();
  // Not `clear`, which would sweep the buckets of the largest window ever.
  is_noted_ = decltype(is_noted_)();
  earlier_ = EarlierBounds();
}

void CreepWatch::note(Store& store, PropagatorId id) {
  if (!is_noted_.insert(id).second) return;
  propagators_.push_back(id);
  for (const Subscriptions::Entry& entry : store.subscriptions_of(id)) {
    if (!entry.variable->fixed()) earlier_.try_emplace(entry.variable, entry.variable->bounds());
  }
}

bool CreepWatch::close_window(Store& store) {
  Inequalities inequalities;
  for (const PropagatorId id : propagators_) store.ask(id, inequalities);
  if (!DifferenceGraph(store, inequalities, earlier_).propagate()) return false;
  const auto can_split = [&](PropagatorId id) { return store.can_split(id); };
  const auto holds = [&](Atom premise) { return store.holds(premise); };
  if (std::ranges::none_of(propagators_, can_split) &&
      std::ranges::all_of(inequalities.premises(), holds)) {
    return true;
  }
  CaseAnalysis analysis(store, propagators_, earlier_, window_end_);
  return analysis.propagate() && analysis.shave();
}

}  // namespace facet
