#include "solver/search/engine/tree_recorder.hpp"

#include <limits>
#include <utility>

#include "solver/post/variables.hpp"

namespace facet {

TreeRecorder::TreeRecorder(const post::Variables& variables, TreeAudience& audience)
    : store_(variables.store()),
      audience_(audience),
      tree_(audience.new_tree()),
      owners_(store_.variable_count(), model::no_variable) {
  const std::vector<model::Variable>& all = variables.model().variables;
  for (model::VariableIndex x = 0; x < all.size(); ++x) {
    // A set is two halves and a cardinality.
    const int count = all[x].is_removed ? 0 : all[x].type == model::Type::set ? 3 : 1;
    for (int k = 0; k < count; ++k) owners_[index_of(variables[x].id) + k] = x;
  }
}

Statement TreeRecorder::statement_of(Atom atom) const {
  using enum Statement::Subject;
  const std::uint32_t id = index_of(atom.variable);
  if (id >= owners_.size() || owners_[id] == model::no_variable)
    return {internal, id, atom.relation, atom.value};
  const Role role = store_.variable(atom.variable).role;
  if (role == Role::excludable) atom = !atom;
  const bool is_in_set = id > 0 && owners_[id - 1] == owners_[id];
  return {role == Role::possible || role == Role::excludable ? element
          : role == Role::floating                           ? real
          : is_in_set                                        ? cardinality
                                                             : value,
          owners_[id], atom.relation, atom.value};
}

void TreeRecorder::decide(Atom atom) {
  infer(atom);
  is_decision_ = true;
}

void TreeRecorder::restart() {
  label_.reset();
  is_restart_ = audience_.takes_several_roots();
}

void TreeRecorder::solve() { last_->status = TreeNode::Status::solved; }

void TreeRecorder::learn(std::span<const Fact> nogood) {
  last_->clause.clear();
  for (const Fact& fact : nogood) last_->clause.push_back(statement_of(!fact.atom));
  if (!nogood.empty()) infer(!nogood[0].atom);
}

void TreeRecorder::visit(std::uint32_t level, bool has_failed) {
  last_ = new_node(last_ ? place_below(is_decision_ ? level - 1 : level) : std::nullopt);
  last_level_ = level;
  last_->label = std::exchange(label_, std::nullopt);
  if (has_failed) last_->status = TreeNode::Status::failed;
  is_decision_ = is_restart_ = false;
}

TreeNode TreeRecorder::new_node(const std::optional<Opening>& place) {
  if (!place) return {.number = node_count_++, .restart = root_count_++};
  return {node_count_++, place->parent, place->alternative, root_count_ - 1};
}

/// Completes the last node, and finds a place for one whose parent is on this level.
std::optional<TreeRecorder::Opening> TreeRecorder::place_below(std::uint32_t level) {
  const bool goes_on = last_->status == TreeNode::Status::branch && last_level_ == level;
  // A solution at the root, say, is followed by the root again, and may not have a second tree.
  const bool has_no_place = !audience_.takes_several_roots() && openings_.empty();
  TreeNode& last = complete_.emplace_back(std::move(*last_));
  if (goes_on || has_no_place) {
    last.child_count = is_decision_ ? 2 : 1;
    if (is_decision_) openings_.push_back({last.number, 1, level});
    return Opening{last.number, 0, level};
  }
  while (!openings_.empty() && (is_restart_ || openings_.back().level > level)) {
    complete_.push_back(new_node(openings_.back()));
    complete_.back().status = TreeNode::Status::skipped;
    openings_.pop_back();
  }
  if (openings_.empty()) return std::nullopt;
  const Opening place = openings_.back();
  openings_.pop_back();
  return place;
}

bool TreeRecorder::flush() {
  const bool is_heard = complete_.empty() || audience_.take(tree_, complete_);
  complete_.clear();
  // The protocol's numbers have 32 bits.
  return is_heard && node_count_ < std::numeric_limits<std::int32_t>::max() / 2;
}

void TreeRecorder::finish() {
  if (last_) complete_.push_back(*std::exchange(last_, std::nullopt));
  flush();
}

}  // namespace facet
