// How a Tree is divided among workers.

#include <utility>

#include "solver/search/engine/tree.hpp"

namespace facet {

bool Tree::enter_next_subtree() {
  if (waiting_.empty()) return false;
  const Subtree subtree = std::move(waiting_.back());
  waiting_.pop_back();
  return_to_root();
  path_.closed.clear();
  for (const Atom atom : subtree.atoms) {
    if (outcome_ != Outcome::fixpoint) break;
    if (store_.holds(!atom)) {
      outcome_ = Outcome::failed;
    } else if (store_.holds(atom)) {
      // It may hold only through what this worker has learnt, so it must be passed on.
      path_.closed.push_back(atom);
    } else {
      branch_left(atom);
    }
  }
  base_ = store_.level();
  return true;
}

Subtree Tree::base_node() const {
  const std::size_t closed_count =
      base_ < path_.choices.size() ? path_.choices[base_].closed_before : path_.closed.size();
  Subtree node{path_.atoms_to(base_)};
  std::size_t closed = node.atoms.size() - base_;
  while (closed < closed_count) node.atoms.push_back(path_.closed[closed++]);
  return node;
}

std::optional<Subtree> Tree::split_off() {
  // Two workers must not complete one solution.
  if (is_at_base() || path_.choices[base_].only_completes) return std::nullopt;
  Subtree right = base_node();
  right.atoms.push_back(!path_.choices[base_++].atom);
  return right;
}

std::optional<Subtree> Tree::give_away() {
  if (waiting_.empty()) return split_off();
  Subtree first = std::move(waiting_.front());
  waiting_.pop_front();
  return first;
}

void Tree::put_aside() {
  while (std::optional<Subtree> right = split_off()) add_subtree(std::move(*right));
  add_subtree(base_node());
}

}  // namespace facet
