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
  /// It takes no floats or sets.
  static bool suits(const Model& model);

  /// No domain may be empty. The model and the parameters must outlive it.
  LocalSearch(const Model& model, const Parameters& parameters, std::uint64_t seed);

  /// The best solution that it finds before its work reaches `limit`, if any is better than all
  /// that it has found or been given. The Model's meaning has checked it.
  std::optional<model::Assignment> run(std::uint64_t limit, const std::atomic<bool>& stop);
  /// Goes on from a solution of another search.
  void start_from(const model::Assignment& solution);
  std::uint64_t work() const { return setting_.work; }
  /// Its work when it last came nearer to a solution than ever before.
  std::uint64_t advanced_at() const { return advanced_at_; }

 private:
  using Node = Network::Node;
  struct Candidate {
    std::vector<Change> changes;
    double cost = 0;  ///< The rise of the weighted violation.
  };

  bool is_solved() const { return network_.violated().empty() && shortfall() == 0; }
  double shortfall() const;
  void step();
  Repair any_repair();
  void consider(Repair repair, Candidate& best);
  void probe(Change change, Candidate& best);
  double cost_of_applying(std::span<const Change> changes);
  bool follow_up(const Candidate& first);
  void raise_weights();
  void demand_better();

  const Parameters& parameters_;
  Setting setting_;
  Network network_;
  Moves moves_;
  std::vector<double> weights_;        ///< By node.
  std::vector<VariableIndex> frozen_;  ///< By the earlier parts of a compound move.
  std::size_t fewest_violated_ = ~std::size_t{0};
  std::uint64_t advanced_at_ = 0;

  Term cost_;  ///< The objective, to be minimised.
  std::optional<Value> best_cost_;
  double cost_weight_ = 1;
  double cost_unit_ = 1;
};

}  // namespace facet::local
