#include "solver/propagator/poster.hpp"

#include <array>
#include <vector>

#include <fmt/core.h>

namespace facet {

void Poster::post_atoms(std::span<const Atom> conjuncts) const {
  if (mode_ == Mode::ignored) return;
  ClauseEngine& clauses = *store_->clause_engine();
  const Atom condition = mode_ == Mode::outright ? Atom::constant(true) : literal_.atom();
  if (!is_negated_) {
    for (const Atom atom : conjuncts) clauses.add(std::array{!condition, atom});
  }
  if (is_negated_ || mode_ == Mode::equivalent) {
    std::vector<Atom> not_all{is_negated_ ? !condition : condition};
    for (const Atom atom : conjuncts) not_all.push_back(!atom);
    clauses.add(not_all);
  }
}

}  // namespace facet
