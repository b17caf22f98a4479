#pragma once

#include <cstdint>
#include <vector>

#include "solver/search/engine/learning.hpp"

namespace facet {

/// Learns only while that pays, and finds out by experiment. Between ever longer phases it takes a
/// subtree that plain search has just refuted, and lets learning try the same one. The cheaper of
/// the two runs the next phase. Effort is counted, never timed, so a run is repeatable.
class AdaptiveSearch {
 public:
  AdaptiveSearch(Tree& tree, ClauseStore& clauses, LearningSearch& learning);

  /// Pauses once the work reaches `limit`, though not within a trial.
  SearchResult run(std::uint64_t limit);
  /// Call after a solution, before running again.
  void leave_solution();
  /// Call once the tree demands more, for a solution that another worker found.
  void follow_better_solution();

 private:
  /// Watches a phase of plain search for the largest subtree that suits a trial.
  class Sampler {
   public:
    Sampler(const Tree& tree, const LearningSearch& meter) : tree_(tree), meter_(meter) {}

    void start(std::uint64_t largest);
    /// A subtree with a solution, or one searched under a weaker bound, would be no fair trial.
    void forget();

    void pause_at(std::uint64_t work) { pause_ = work; }
    bool pauses() const { return meter_.work() >= pause_; }
    void before_left();
    void before_right();

    /// What leads to the subtree.
    const std::vector<Atom>& assumptions() const { return assumptions_; }
    std::uint64_t work() const { return work_; }

   private:
    const Tree& tree_;
    const LearningSearch& meter_;
    std::uint64_t pause_ = 0;
    std::uint64_t largest_ = 0;
    std::uint64_t valid_from_ = 0;
    std::vector<std::uint64_t> entered_at_;  ///< By level.
    std::vector<Atom> assumptions_;
    std::uint64_t work_ = 0;
  };

  void start_plain_phase(std::uint64_t length);
  void start_next_phase();
  void take_up(const Path& path);
  bool hold_trial();
  bool forbid_explored(const Path& path);
  std::uint64_t phase_length() const;

  Tree& tree_;
  Store& store_;
  ClauseStore& clauses_;
  LearningSearch& learning_;
  Sampler sampler_;
  bool is_learning_ = true;
  bool favours_learning_ = true;
  int agreeing_trials_ = 0;
  std::uint64_t trial_size_;
  std::uint64_t phase_end_;
  // Since the last trial.
  std::uint64_t solutions_ = 0;
  std::uint64_t failures_before_ = 0;
};

}  // namespace facet
