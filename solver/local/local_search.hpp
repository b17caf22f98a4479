#pragma once

#include <atomic>
#include <optional>
#include <vector>

#include "solver/local/moves.hpp"
#include "solver/local/network.hpp"
#include "solver/support/parameters.hpp"

namespace facet::local {

/// Minimises the weighted violation of a Model, after Feasibility Jump (Luteberget and Sartor) and
/// its compound moves (Davies, Didier and Perron). An objective is one more constraint: to be
/// better.
class LocalSearch {
 public:
  /// Whether no domain is empty.
  static bool suits(const Model& model);

  /// The model and the parameters must outlive it.
  LocalSearch(const Model& model, const Parameters& parameters, std::uint64_t seed);

  /// The best solution that it finds before its work reaches `limit`, if any is better than all
  /// that it has found or been given. The Model's meaning has checked it.
  std::optional<model::Assignment> run(std::uint64_t limit, const std::atomic<bool>& stop);
  /// Goes on from a solution of another search.
  void start_from(const model::Assignment& solution);
  const model::Assignment& values() const { return setting_.values; }
  /// The constraints that those break.
  std::span<const std::uint32_t> violated() const { return network_.violated(); }

  std::uint64_t work() const { return setting_.work; }

 private:
  using Node = Network::Node;
  struct Candidate {
    std::vector<Change> changes;
    double cost = 0;  ///< The rise of the weighted violation.
  };

  /// Wide enough for any integer.
  using Cost = long double;

  /// The objective, to be minimised.
  Cost cost_in(const model::Assignment& values) const;
  Cost cost() const { return cost_in(setting_.values); }
  bool meets_goal() const { return !goal_ || cost() <= *goal_; }
  bool is_solved() const { return network_.violated().empty() && meets_goal(); }
  void move_to(const model::Assignment& solution);
  void keep(const model::Assignment& solution);
  void return_if_lost();
  void step();
  Repair any_repair();
  void consider(Repair repair, Candidate& best);
  void probe(Change change, Candidate& best);
  double cost_of_applying(std::span<const Change> changes);
  bool follow_up(const Candidate& first);
  void raise_weights();
  void demand_less_than(Cost best);

  const Parameters& parameters_;
  Setting setting_;
  Network network_;
  Moves moves_;
  std::vector<double> weights_;        ///< By node.
  std::vector<VariableIndex> frozen_;  ///< By the earlier parts of a compound move.
  std::optional<model::Assignment> best_;
  std::uint64_t vain_minima_ = 0;  ///< Since it was last at that.
  std::uint64_t patience_;

  std::optional<Cost> goal_;  ///< The most that the next solution may cost.
  double cost_weight_ = 1;
  double cost_unit_ = 1;
};

}  // namespace facet::local
