#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "solver/learn/nogood.hpp"
#include "solver/model/operands.hpp"

namespace facet {

namespace post {
class Variables;
}  // namespace post

/// An atom as it reads in the Model.
struct Statement {
  enum class Subject : std::uint8_t {
    value,
    real,         ///< The value is the ordinal of a float.
    element,      ///< `equal` says that the set has the value, and `not_equal` that it has not.
    cardinality,  ///< Of a set.
    internal,     ///< A variable that posting or search has made, by its id.
  };

  Subject subject;
  model::VariableIndex variable;
  Relation relation;
  Value value;
};

struct TreeNode {
  enum class Status : std::uint8_t { solved, failed, branch, skipped };
  static constexpr std::int32_t none = -1;

  std::int32_t number = 0;
  std::int32_t parent = none;
  std::int32_t alternative = none;  ///< Its place among the parent's children.
  std::int32_t restart = 0;         ///< How many nodes with no parent have come before its own.
  std::int32_t child_count = 0;
  Status status = Status::branch;
  std::optional<Statement> label = {};
  std::vector<Statement> clause = {};  ///< That its failure has taught.
};

/// Hears of the nodes of every search tree, from any thread.
class TreeAudience {
 public:
  virtual ~TreeAudience() = default;

  /// If not, it takes only one tree, with one root.
  virtual bool takes_several_roots() const = 0;
  virtual std::int32_t new_tree() = 0;
  /// A parent comes before its children. False if it wants no more.
  virtual bool take(std::int32_t tree, std::span<const TreeNode> nodes) = 0;
};

/// Turns the moves of a search into a tree, with a node for each that the statistics count. A jump
/// back is the right branch of the choice that it undoes, and those in between are skipped.
class TreeRecorder {
 public:
  TreeRecorder(const post::Variables& variables, TreeAudience& audience);

  // About the next node.
  void decide(Atom atom);
  void infer(Atom atom) { label_ = statement_of(atom); }
  void restart();

  void visit(std::uint32_t level, bool has_failed);

  // About the last node.
  void solve();
  void learn(std::span<const Fact> nogood);

  /// Passes on the nodes that are complete. False if the audience wants no more.
  bool flush();
  /// Call once search has ended.
  void finish();

 private:
  /// A child that has been announced, and not yet visited.
  struct Opening {
    std::int32_t parent;
    std::int32_t alternative;
    std::uint32_t level;  ///< Of the parent.
  };

  Statement statement_of(Atom atom) const;
  TreeNode new_node(const std::optional<Opening>& place);
  std::optional<Opening> place_below(std::uint32_t level);

  const Store& store_;
  TreeAudience& audience_;
  std::int32_t tree_;
  std::vector<model::VariableIndex> owners_;  ///< By the kernel's variable.
  std::vector<TreeNode> complete_;
  /// Only the next move shows how many children it has.
  std::optional<TreeNode> last_;
  std::uint32_t last_level_ = 0;
  std::vector<Opening> openings_;
  std::optional<Statement> label_;
  bool is_decision_ = false;
  bool is_restart_ = false;
  std::int32_t node_count_ = 0;
  std::int32_t root_count_ = 0;
};

}  // namespace facet
