#pragma once

#include <cstdint>
#include <functional>
#include <queue>
#include <span>
#include <vector>

#include "solver/local/definitions.hpp"
#include "solver/local/measure.hpp"

namespace facet::local {

struct Change {
  VariableIndex variable;
  Value value;  ///< A word.
};

/// The values of a Model's variables, and the violation of each constraint under them. A change
/// reaches only what depends on it. Each variable stays in its domain, so a definition that would
/// take it outside is violated like any other constraint.
class Network {
 public:
  using Node = std::uint32_t;  ///< The index of a constraint.

  /// The values of the setting must be within their domains.
  explicit Network(Setting& setting);

  bool is_defined(VariableIndex x) const { return rank_of_[x] != no_rank; }
  double violation(Node node) const { return nodes_[node].violation; }
  std::span<const Node> violated() const { return violated_; }

  /// A place in the record of changes since the last commit.
  struct Mark {
    std::size_t changes = 0, violations = 0;
  };
  struct FormerViolation {
    Node node;
    double violation;
  };
  Mark mark() const { return {former_values_.size(), former_violations_.size()}; }
  std::span<const FormerViolation> changed_since(Mark mark) const {
    return std::span(former_violations_).subspan(mark.violations);
  }

  /// Sets variables that are not defined.
  void apply(std::span<const Change> changes);
  void undo(Mark mark);
  /// Only this brings `violated` up to date.
  void commit();

  /// Follows the advice of a violated constraint back through the definitions, to a variable that
  /// is searched. It may find none.
  Repair repair(Node node);
  /// The same from any variable.
  Repair trace(Repair repair);

 private:
  static constexpr std::uint32_t no_rank = ~std::uint32_t{0};
  static constexpr std::uint32_t no_place = ~std::uint32_t{0};

  /// A variable as an operand: a literal if it has no factor. The enforcing literal has no place,
  /// and nor has a float or a set.
  struct Occurrence {
    Node node;
    std::uint32_t place;
    std::int32_t factor;
    Relation relation;
    Value amount;

    Value at(Value x) const {
      if (factor != 0) return factor * x + amount;
      return Literal{0, relation, amount}.holds_at(x) ? 1 : 0;
    }
  };
  struct State {
    MeasurePointer measure;
    double violation = 0;
    std::uint32_t listed_at = no_place;          ///< In `violated_`.
    std::uint32_t first_rank = 0, rank_end = 0;  ///< Its definitions, in `ranks_`.
    bool is_touched = false;
    bool is_enforced_always = true;
  };

  void index_occurrences();
  void index_definitions();
  std::span<const Occurrence> occurrences_of(VariableIndex x) const {
    return {occurrences_.data() + starts_[x], occurrences_.data() + starts_[x + 1]};
  }
  /// `visit` hears of each node that the change reaches.
  void write(VariableIndex x, Value value, auto&& visit);
  void set(VariableIndex x, Value value);
  void touch(Node node, VariableIndex cause);
  void settle();
  Value computed(const Definition& definition);
  double measured(Node node);
  Value next_to(VariableIndex x);
  Repair advice(Node node, VariableIndex barred);

  Setting& setting_;
  model::ConstantLists constant_lists_;
  std::vector<Definition> definitions_;  ///< By rank.
  std::vector<std::uint32_t> rank_of_;   ///< By variable.
  std::vector<std::uint32_t> ranks_;     ///< Grouped by node.
  std::vector<State> nodes_;
  std::vector<Occurrence> occurrences_;
  std::vector<std::size_t> starts_;  ///< By variable.

  std::priority_queue<std::uint32_t, std::vector<std::uint32_t>, std::greater<>> stale_ranks_;
  std::vector<std::uint8_t> is_stale_;  ///< By rank.
  std::vector<Node> touched_;
  std::vector<Change> former_values_;
  std::vector<FormerViolation> former_violations_;
  std::vector<Node> violated_;
};

}  // namespace facet::local
