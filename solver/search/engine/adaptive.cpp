#include "solver/search/engine/adaptive.hpp"

#include <algorithm>

#include "solver/search/engine/depth_first.hpp"

namespace facet {

void AdaptiveSearch::Sampler::start(std::uint64_t largest) {
  largest_ = largest;
  entered_at_.clear();
  forget();
}

void AdaptiveSearch::Sampler::forget() {
  valid_from_ = meter_.work();
  work_ = 0;
}

void AdaptiveSearch::Sampler::before_left() {
  entered_at_.resize(tree_.store().level());
  entered_at_.push_back(meter_.work());
}

void AdaptiveSearch::Sampler::before_right() {
  const std::uint32_t level = tree_.store().level() - 1;
  // A subtree just below the root is refuted for good, and so cannot be tried again.
  if (level == 0 || level >= entered_at_.size() || entered_at_[level] < valid_from_) return;
  const std::uint64_t work = meter_.work() - entered_at_[level];
  // Copying the path is worth it only for a clearly larger subtree.
  if (work > largest_ || work <= work_ + work_ / 4) return;
  work_ = work;
  assumptions_ = tree_.path().atoms_to(tree_.path().choices.size());
}

AdaptiveSearch::AdaptiveSearch(Tree& tree, ClauseStore& clauses, LearningSearch& learning)
    : tree_(tree),
      store_(tree.store()),
      clauses_(clauses),
      learning_(learning),
      sampler_(tree, learning),
      // A trial starts again from the root, which must cost little beside it.
      trial_size_(std::max(store_.parameters().count("auto.first_trial"),
                           20 * std::uint64_t{store_.variable_count()})),
      phase_end_(learning.work() + store_.parameters().count("auto.first_phase") * trial_size_) {}

SearchResult AdaptiveSearch::run(std::uint64_t limit) {
  while (true) {
    const std::uint64_t pause = std::min(limit, phase_end_);
    sampler_.pause_at(pause);
    const SearchResult result =
        is_learning_ ? learning_.run({pause}) : search_depth_first(tree_, sampler_);
    if (result != SearchResult::paused || learning_.work() < phase_end_) return result;
    is_learning_ ? start_plain_phase(2 * trial_size_) : start_next_phase();
  }
}

void AdaptiveSearch::leave_solution() {
  ++solutions_;
  if (is_learning_) return learning_.leave_solution();
  tree_.leave_solution();
  sampler_.forget();
}

void AdaptiveSearch::follow_better_solution() {
  is_learning_ ? tree_.return_to_root() : sampler_.forget();
}

/// The longer that trials agree, the less is spent on them. Doing without learning can lose far
/// more than learning in vain, so plain phases stay shorter.
std::uint64_t AdaptiveSearch::phase_length() const {
  return trial_size_ << std::min(2 + agreeing_trials_, favours_learning_ ? 6 : 5);
}

void AdaptiveSearch::start_plain_phase(std::uint64_t length) {
  learning_.suspend();
  is_learning_ = false;
  phase_end_ = learning_.work() + length;
  sampler_.start(trial_size_);
}

void AdaptiveSearch::start_next_phase() {
  const Path path = tree_.path();
  if (tree_.strategy().duty.splits) {
    // Each choice becomes a subtree that names all those above it.
    if (path.choices.size() * (path.choices.size() + path.closed.size()) >
        store_.parameters().count("auto.path_literals")) {
      return start_plain_phase(phase_length());
    }
    tree_.put_aside();
  }
  tree_.return_to_root();
  if (tree_.outcome() != Outcome::fixpoint) return;
  is_learning_ = true;
  learning_.resume();
  tree_.explore(true);

  const bool learning_won = hold_trial();
  agreeing_trials_ = learning_won == favours_learning_ ? agreeing_trials_ + 1 : 0;
  favours_learning_ = learning_won;
  trial_size_ *= 2;
  if (tree_.outcome() == Outcome::stopped) return;
  tree_.return_to_root();
  if (tree_.outcome() == Outcome::fixpoint) take_up(path);
}

/// Goes on from where the last phase ended, with the engine that won.
void AdaptiveSearch::take_up(const Path& path) {
  const bool splits = tree_.strategy().duty.splits;
  if (favours_learning_ && (splits || forbid_explored(path))) {
    phase_end_ = learning_.work() + phase_length();
    tree_.explore(true);
  } else {
    start_plain_phase(phase_length());
    if (!splits) tree_.replay(path);
  }
  if (splits) tree_.enter_next_subtree();
}

bool AdaptiveSearch::hold_trial() {
  const std::uint64_t failures = tree_.statistics().failures;
  // Where a listing meets solutions at every turn, there is little to learn.
  const bool is_dense =
      tree_.strategy().enumerates &&
      store_.parameters().count("auto.dense_listing") * solutions_ > failures - failures_before_;
  solutions_ = 0;
  failures_before_ = failures;
  if (is_dense) return false;
  const std::vector<Atom>& assumptions = sampler_.assumptions();
  const auto is_false = [&](Atom atom) { return store_.holds(!atom); };
  if (sampler_.work() == 0 || std::any_of(assumptions.begin(), assumptions.end(), is_false))
    return favours_learning_;

  // Learning may cost more and still win, as it gains on larger subtrees.
  const std::uint64_t budget = store_.parameters().count("auto.allowance") * sampler_.work();
  const auto refutation = learning_.refute(assumptions, budget);
  // Each assumption that proved needless stands for a sibling subtree that went with this one.
  return refutation && refutation->work <= budget * (1 + refutation->unused);
}

/// Turns what lay left of the path into clauses. False if a listing needs more than can be kept.
/// Source: Lecoutre et al., "Recording and Minimizing Nogoods from Restarts".
bool AdaptiveSearch::forbid_explored(const Path& path) {
  if (tree_.strategy().enumerates &&
      path.closed.size() * path.choices.size() > store_.parameters().count("auto.path_literals")) {
    return false;
  }
  std::vector<Atom> clause;
  std::size_t literals = 0;
  for (std::size_t i = 0;
       i < path.closed.size() && literals <= store_.parameters().count("auto.path_literals"); ++i) {
    while (clause.size() < path.choices.size() && path.choices[clause.size()].closed_before <= i) {
      clause.push_back(!path.choices[clause.size()].atom);
    }
    literals += clause.size();
    clause.push_back(path.closed[i]);
    clauses_.add(clause);
    clause.pop_back();
  }
  return true;
}

}  // namespace facet
