#include <algorithm>

#include "solver/local/local_search.hpp"
#include "solver/search/portfolio/tactic.hpp"

namespace facet {
namespace {

class LocalTactic final : public Tactic {
 public:
  explicit LocalTactic(Blackboard& board) : board_(board) {}

  Source source() const override { return Source::local; }
  bool uses_tree() const override { return false; }
  std::uint64_t work() const override { return board_.walk ? board_.walk->work() : 0; }
  model::Assignment take_solution() override { return std::move(solution_); }
  std::string_view finder() const override { return "local search"; }

  double share() override {
    if (!board_.affords_setup()) return 0;
    if (!board_.pool.empty()) return board_.duty.style.local_share * board_.hope();
    return board_.duty.style.first_local_share * board_.patience(work());
  }

  SearchResult play(std::uint64_t /*allowance*/) override {
    if (!board_.walk)
      board_.walk =
          std::make_unique<local::LocalSearch>(board_.model, board_.parameters, board_.duty.seed);
    if (!board_.pool.empty() && cost_in(board_.model, board_.pool.best()) != known_cost_) {
      known_cost_ = cost_in(board_.model, board_.pool.best());
      board_.walk->start_from(board_.pool.best());
    }
    // A solution costs a look at the whole model, so a large model gets longer turns.
    const std::uint64_t turn =
        board_.parameters.count("local.turn_work") + 100 * board_.model.constraints.size();
    std::optional<model::Assignment> solution = board_.walk->run(work() + turn, board_.stop);
    if (!solution) return board_.stop ? SearchResult::stopped : SearchResult::paused;
    solution_ = std::move(*solution);
    known_cost_ = cost_in(board_.model, solution_);
    return SearchResult::solution;
  }

 private:
  Blackboard& board_;
  model::Assignment solution_;
  std::optional<Value> known_cost_;  ///< Of the best solution that it has found or been given.
};

}  // namespace

std::unique_ptr<Tactic> local_tactic(Blackboard& board) {
  return std::make_unique<LocalTactic>(board);
}

}  // namespace facet
