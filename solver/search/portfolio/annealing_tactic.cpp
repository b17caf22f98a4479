#include <cmath>

#include "solver/search/lns/annealer.hpp"
#include "solver/search/portfolio/tactic.hpp"

namespace facet {
namespace {

class AnnealingTactic final : public Tactic {
 public:
  explicit AnnealingTactic(Blackboard& board) : board_(board) {}

  Source source() const override { return Source::annealing; }
  bool uses_tree() const override { return false; }
  std::uint64_t work() const override { return annealer_ ? annealer_->work() : 0; }
  model::Assignment take_solution() override { return annealer_->current(); }
  std::string_view finder() const override { return "annealing"; }

  /// It needs long to pay, so it loses hope slowly. But coolings that keep ending at the best cost
  /// suggest that there is no better.
  double share() override {
    if (board_.pool.empty() || !board_.affords_setup() || board_.neighbourhoods().empty()) return 0;
    // On a schedule nearly all its moves only shift a task within its slack.
    if (!board_.shape().resources.empty()) return 0;
    const double doubt = 1.0 / (1 + (is_up_to_date() ? annealer_->idle_coolings() : 0));
    return board_.duty.style.annealing_share * std::sqrt(board_.hope()) * doubt;
  }

  SearchResult play(std::uint64_t /*allowance*/) override {
    if (!annealer_) {
      annealer_ = std::make_unique<Annealer>(
          Annealer::Subject{board_.model, board_.shape(), board_.neighbourhoods(), board_.pool},
          board_.options, board_.duty.seed + 4, board_.stop);
    }
    if (!is_up_to_date()) annealer_->follow_best();
    best_cost_ = cost_in(board_.model, board_.pool.best());
    const std::uint64_t end = work() + board_.parameters.count("local.turn_work");
    while (work() < end && !board_.stop) {
      annealer_->step();
      if (board_.pool.is_beaten_by(annealer_->current())) return SearchResult::solution;
    }
    return board_.stop ? SearchResult::stopped : SearchResult::paused;
  }

 private:
  bool is_up_to_date() const { return best_cost_ == cost_in(board_.model, board_.pool.best()); }

  Blackboard& board_;
  std::unique_ptr<Annealer> annealer_;
  std::optional<Value> best_cost_;  ///< In the pool, at its last turn.
};

}  // namespace

std::unique_ptr<Tactic> annealing_tactic(Blackboard& board) {
  return std::make_unique<AnnealingTactic>(board);
}

}  // namespace facet
