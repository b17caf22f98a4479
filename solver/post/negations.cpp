#include "solver/post/negations.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>
#include <vector>

#include "solver/model/int_sets.hpp"
#include "solver/model/kinds/counting.hpp"
#include "solver/model/kinds/distinct.hpp"
#include "solver/model/kinds/extensional.hpp"
#include "solver/model/kinds/order.hpp"
#include "solver/model/values.hpp"

namespace facet::post {
namespace {

using model::Term;

/// Any of these values takes an automaton to that state.
struct Move {
  Range values;
  Value target;
};
using Moves = std::vector<Move>;
using States = std::vector<Value>;

/// Builds the diagram of the words that an automaton rejects, by the subset construction.
class Rejections {
 public:
  Rejections(Model& model, std::size_t budget) : model_(model), budget_(budget) {}

  /// `add_moves(place, state, moves)` lists what a state may do at a place in the word.
  bool add(model::Terms word, States start, auto&& add_moves, auto&& accepts) {
    if (word.empty()) return false;
    nodes_[std::move(start)] = 1;
    levels_.push_back(1);
    for (std::size_t place = 0; place < word.size(); ++place) {
      const std::size_t first_edge = labels_.size();
      const auto layer = std::exchange(nodes_, {});
      for (const auto& [states, node] : layer) {
        Moves moves;
        for (const Value state : states) add_moves(place, state, moves);
        for (auto& [values, targets] : split(bounds_of(word[place]), moves)) {
          if (place + 1 < word.size()) {
            add_edge(node, values, node_for(std::move(targets), place + 2));
          } else if (std::ranges::none_of(targets, accepts)) {
            add_edge(node, values, 0);
          }
        }
        if (steps_ > budget_) return false;
      }
      // Posting gives each node an arc for each run of values that any of them tells apart.
      steps_ += layer.size() * distinct_labels(first_edge);
    }
    if (steps_ > budget_) return false;
    model::Pool& pool = model_.pool;
    const auto labels =
        pool.map(pool.keep(labels_), [](const Range& label) { return model::IntSet(&label, 1); });
    model_.add(model::Mdd{word, pool.keep(levels_), pool.keep(from_), labels, pool.keep(to_)});
    return true;
  }

 private:
  Range bounds_of(Term x) const {
    if (is_constant(x)) return {x.amount, x.amount};
    const Range base = model_.variables[x.variable].bounds();
    const auto at = [&](Value value) { return saturate(Wide{x.factor} * value + x.amount); };
    return overlap(all_values,
                   {std::min(at(base.min), at(base.max)), std::max(at(base.min), at(base.max))});
  }

  /// Cuts the values wherever a move starts or ends, and gives each run its targets.
  std::vector<std::pair<Range, States>> split(Range all, Moves& moves) {
    for (Move& move : moves) move.values = overlap(move.values, all);
    std::erase_if(moves, [](const Move& move) { return move.values.empty(); });
    std::vector<Value> cuts{all.min, all.max + 1};
    for (const Move& move : moves) cuts.insert(cuts.end(), {move.values.min, move.values.max + 1});
    cuts = model::distinct(cuts);
    std::vector<std::pair<Range, States>> runs;
    for (std::size_t i = 1; i < cuts.size(); ++i) runs.push_back({{cuts[i - 1], cuts[i] - 1}, {}});
    for (const Move& move : moves) {
      auto i = std::ranges::lower_bound(cuts, move.values.min) - cuts.begin();
      for (; cuts[i] <= move.values.max; ++i, ++steps_) runs[i].second.push_back(move.target);
    }
    return runs;
  }

  Value node_for(States states, std::size_t level) {
    const auto [entry, is_new] = nodes_.try_emplace(model::distinct(states), levels_.size() + 1);
    if (is_new) levels_.push_back(static_cast<Value>(level));
    return entry->second;
  }

  void add_edge(Value from, Range label, Value to) {
    from_.push_back(from);
    labels_.push_back(label);
    to_.push_back(to);
    ++steps_;
  }

  std::size_t distinct_labels(std::size_t first_edge) const {
    std::vector<Value> starts;
    for (const Range label : std::span(labels_).subspan(first_edge)) starts.push_back(label.min);
    return model::distinct(starts).size();
  }

  Model& model_;
  std::size_t budget_;
  std::size_t steps_ = 0;
  std::map<States, Value> nodes_;  ///< Those of the layer to come.
  std::vector<Value> levels_, from_, to_;
  std::vector<Range> labels_;
};

Range just(Value value) { return {value, value}; }
constexpr auto any_state = [](Value /*state*/) { return true; };

/// A state is a row.
bool add_rejections(const model::Table& table, Rejections rejections) {
  States rows(table.xs.empty() ? 0 : table.cells.size() / table.xs.size());
  std::iota(rows.begin(), rows.end(), 0);
  const auto add_moves = [&](std::size_t place, Value row, Moves& moves) {
    moves.push_back({just(table.cells[row * table.xs.size() + place]), row});
  };
  return rejections.add(table.xs, std::move(rows), add_moves, any_state);
}

bool add_rejections(const model::RegularNfa& nfa, Rejections rejections) {
  const auto add_moves = [&](std::size_t /*place*/, Value state, Moves& moves) {
    for (Value i = 0; i < nfa.symbols.size(); ++i) {
      for (const Range targets : nfa.next[(state - 1) * nfa.symbols.size() + i]) {
        for (Value target = targets.min; target <= targets.max; ++target)
          moves.push_back({just(nfa.symbols.min + i), target});
      }
    }
  };
  return rejections.add(nfa.word, {nfa.start}, add_moves,
                        [&](Value state) { return model::contains(nfa.accepting, state); });
}

/// A state is the highest value so far.
bool add_rejections(const model::PrecedeSequence& sequence, Rejections rejections) {
  const auto add_moves = [](std::size_t /*place*/, Value highest, Moves& moves) {
    moves.insert(moves.end(),
                 {{{-largest_value, highest}, highest}, {just(highest + 1), highest + 1}});
  };
  return rejections.add(sequence.xs, {0}, add_moves, any_state);
}

/// A state is the number of the chain's values that have occurred.
bool add_rejections(const model::PrecedeChain& precede, Rejections rejections) {
  const model::Values chain = precede.chain;
  if (model::distinct(chain).size() < chain.size()) return false;
  const auto add_moves = [&](std::size_t /*place*/, Value seen, Moves& moves) {
    if (seen < std::ssize(chain)) moves.push_back({just(chain[seen]), seen + 1});
    Value next = -largest_value;
    for (const Value unseen : model::distinct(chain.subspan(seen))) {
      if (!all_values.contains(unseen)) continue;
      moves.push_back({{next, unseen - 1}, seen});
      next = unseen + 1;
    }
    moves.push_back({{next, largest_value}, seen});
  };
  return rejections.add(precede.xs, {0}, add_moves, any_state);
}

bool add_repetition(const model::AllDifferent& all, Model& model) {
  if (!all.exceptions.empty() || all.xs.size() < 2) return false;
  model.variables.push_back({.domain = model.pool.keep({Range{1, std::ssize(all.xs) - 1}})});
  const auto count = static_cast<model::VariableIndex>(model.variables.size() - 1);
  model.add(model::NValue{Term::of(count), all.xs});
  return true;
}

}  // namespace

bool negate(Model& model, const Parameters& parameters) {
  const model::Constraint constraint = std::exchange(model.constraints, {}).front();
  bool has_negation = false;
  constraint.visit<model::Table, model::RegularNfa, model::PrecedeSequence, model::PrecedeChain>(
      [&](const auto& kind) {
        has_negation = add_rejections(kind, {model, parameters.count("guard.negation_steps")});
      });
  if (const auto* all = constraint.as<model::AllDifferent>()) return add_repetition(*all, model);
  return has_negation;
}

}  // namespace facet::post
