#pragma once

#include <memory>
#include <optional>
#include <unordered_map>
#include <vector>

#include "solver/lp/relaxation.hpp"
#include "solver/search/branch/guesser.hpp"

namespace facet {

/// The linear relaxation, and the decisions that search takes from its optimum.
///
/// It branches on a fractional column by pseudo-costs, which strong branching starts off. Until
/// there is a solution, and now and then after that, it dives instead: it rounds whatever is
/// nearest to whole. Source: Achterberg, Koch and Martin, "Branching Rules Revisited".
class Guide {
 public:
  Guide(post::Variables& variables, bool runs_always, lp::SimplexMaker make_simplex)
      : store_(variables.store()), relaxation_(variables, runs_always, make_simplex) {}

  /// Call once the stages are made. It returns variables of its own, which search must not branch
  /// on.
  std::vector<VariableId> install() { return {rounder_.install(store_), placer_.install(store_)}; }

  lp::Relaxation& relaxation() { return relaxation_; }
  /// At the fixpoint of each node.
  Outcome tighten(std::uint64_t search_work);
  /// None unless the relaxation has just been solved, and has an open whole column.
  std::optional<Atom> choose(SearchState& state);
  /// Makes `stage`, which fixes floats, first try a vertex for all of them.
  std::unique_ptr<Branching> with_vertex(std::unique_ptr<Branching> stage, bool lists_floats);

 private:
  class VertexBranching;

  /// The rise in cost for each unit that a column is moved, downward or upward.
  struct PseudoCost {
    double total = 0;
    double count = 0;
  };
  struct Branch {
    lp::ColumnIndex column;
    bool is_up;
    double distance;
    double cost_before;
    std::uint32_t level;
  };
  struct Candidate {
    lp::ColumnIndex column;
    double value;
    std::array<double, 2> gains = {};

    double distance(bool is_up) const {
      return is_up ? std::ceil(value) - value : value - std::floor(value);
    }
    double score() const { return std::max(gains[0], 1e-6) * std::max(gains[1], 1e-6); }
  };

  /// The decisions on one variable, while they keep moving one way.
  struct Walk {
    Value last = 0;
    int steps = 0;  ///< Negative for downward.

    int step_to(Value value) {
      steps = value > last ? std::max(steps, 0) + 1 : value < last ? std::min(steps, 0) - 1 : steps;
      last = value;
      return std::abs(steps);
    }
  };

  std::optional<Atom> propose(SearchState& state);
  std::vector<Candidate> fractional_columns();
  std::optional<Atom> complete(SearchState& state);
  Atom dive(const std::vector<Candidate>& candidates);
  Atom branch(std::vector<Candidate> candidates);
  bool probe(Candidate& candidate);
  Atom take(const Candidate& candidate, bool is_up);
  void record(lp::ColumnIndex column, bool is_up, double gain_per_unit);
  double estimate(lp::ColumnIndex column, bool is_up) const;

  Store& store_;
  lp::Relaxation relaxation_;
  Guesser rounder_;
  Guesser placer_;
  std::vector<std::array<PseudoCost, 2>> pseudo_costs_;
  std::array<PseudoCost, 2> overall_;
  std::optional<Branch> last_branch_;
  std::unordered_map<std::uint32_t, Walk> walks_;
  std::uint64_t rests_until_ = 0;
  std::uint64_t probing_work_ = 0;
  std::uint64_t diving_nodes_ = 0;
  std::uint64_t node_count_ = 0;
  std::uint64_t failures_before_dive_ = 0;
  bool is_diving_ = false;
};

}  // namespace facet
