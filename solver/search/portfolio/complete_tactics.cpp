// The tactics that prove: the engine's own search, the same led by the relaxation, and cores.

#include <algorithm>
#include <cmath>

#include "solver/search/branch/guide.hpp"
#include "solver/search/engine/learning.hpp"
#include "solver/search/optimise/core_guided.hpp"
#include "solver/search/portfolio/tree_tactic.hpp"

namespace facet {
namespace {

class CompleteTactic : public TreeTactic {
 public:
  using TreeTactic::TreeTactic;

  Source source() const override { return Source::complete; }
  double share() override { return board_.pool.empty() ? 1 : board_.duty.style.complete_share; }
  bool is_mid_turn() const final { return is_mid_turn_; }
  std::string_view finder() const override { return {}; }

  /// A turn ends at a restart, or when it has kept the others waiting for long. That limit grows
  /// without end, so the search is complete.
  SearchResult play(std::uint64_t allowance) override {
    // Until there is a solution, no other tactic moves in the tree.
    if (board_.pool.empty()) {
      // The relaxation has waited for this.
      if (std::exchange(is_first_turn_, false) && board_.opening > 0) tree_.return_to_root();
      return engine_.run({work() + allowance});
    }
    if (!std::exchange(is_mid_turn_, false)) {
      if (const std::optional<SearchResult> result = restart()) return *result;
      turn_end_ = work() + turn_length();
    }
    const SearchResult result = engine_.run({std::min(work() + allowance, turn_end_), true});
    is_mid_turn_ =
        result == SearchResult::paused && tree_.store().level() > 0 && work() < turn_end_;
    return result;
  }

 protected:
  std::uint64_t turn_length() const { return board_.work / 4 + 1000; }

 private:
  bool is_first_turn_ = true;
  bool is_mid_turn_ = false;
  std::uint64_t turn_end_ = 0;
};

/// The relaxation runs at every node, and chooses the branches. Spaced calls cannot show what that
/// is worth, so its share goes by how near its bound at the root comes to the best solution.
class RelaxationTactic final : public CompleteTactic {
 public:
  using CompleteTactic::CompleteTactic;

  Source source() const override { return Source::relaxation; }
  std::string_view finder() const override { return "the relaxation"; }

  double share() override {
    const double closure = board_.pool.empty() ? 0 : relaxation().closure();
    if (closure < board_.parameters.real("lp.least_closure")) return 0;
    return board_.parameters.real("free.lp_share") *
           std::pow(closure, board_.parameters.real("lp.closure_power"));
  }

  SearchResult play(std::uint64_t allowance) override {
    if (!is_mid_turn()) relaxation().lead_for(turn_length());
    const SearchResult result = CompleteTactic::play(allowance);
    if (!is_mid_turn()) relaxation().lead_for(0);
    return result;
  }

 private:
  lp::Relaxation& relaxation() { return tree_.strategy().guide->relaxation(); }
};

class BoundTactic final : public TreeTactic {
 public:
  BoundTactic(Blackboard& board, Tree& tree, LearningSearch& engine)
      : TreeTactic(board, tree, engine), learning_(engine) {}

  Source source() const override { return Source::bound; }
  double share() override { return board_.pool.empty() ? 0 : board_.duty.style.bound_share; }
  std::string_view finder() const override { return cores_ ? cores_->name() : ""; }

  SearchResult play(std::uint64_t /*allowance*/) override {
    if (const std::optional<SearchResult> result = restart()) return *result;
    if (!cores_) {
      const Strategy& strategy = tree_.strategy();
      cores_ = std::make_unique<CoreGuidedSearch>(tree_, learning_,
                                                  cost_sum(*strategy.posted, *strategy.objective));
    }
    return result_of(cores_->step());
  }

 private:
  LearningSearch& learning_;
  std::unique_ptr<CoreGuidedSearch> cores_;
};

}  // namespace

std::unique_ptr<Tactic> complete_tactic(Blackboard& board, Tree& tree, Engine& engine) {
  return std::make_unique<CompleteTactic>(board, tree, engine);
}

std::unique_ptr<Tactic> relaxation_tactic(Blackboard& board, Tree& tree, Engine& engine) {
  return std::make_unique<RelaxationTactic>(board, tree, engine);
}

std::unique_ptr<Tactic> bound_tactic(Blackboard& board, Tree& tree, LearningSearch& engine) {
  return std::make_unique<BoundTactic>(board, tree, engine);
}

}  // namespace facet
