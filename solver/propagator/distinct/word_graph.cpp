#include "solver/propagator/distinct/word_graph.hpp"

#include <utility>

namespace facet {

template <class Word>
ValueGraph::Index WordGraph<Word>::match() {
  for (Index row = 0; row < rows_.size(); ++row) {
    if (rows_[row].match == none && !augment(row)) return row;
  }
  return none;
}

/// Searches for a free value, and moves each row on the way to it along by one.
template <class Word>
bool WordGraph<Word>::augment(Index start) {
  std::array<Index, width> reached_from;
  Word seen = 0;
  Word pending = 0;
  Index row = start;
  while ((rows_[row].values & ~matched_) == 0) {
    const Word fresh = rows_[row].values & ~seen;
    for (Word rest = fresh; rest != 0; rest &= rest - 1) reached_from[lowest(rest)] = row;
    seen |= fresh;
    pending |= fresh;
    if (pending == 0) return false;
    row = owners_[lowest(pending)];
    pending &= pending - 1;
  }
  Index column = lowest(rows_[row].values & ~matched_);
  matched_ |= bit(column);
  while (true) {
    owners_[column] = row;
    std::swap(column, rows_[row].match);
    if (row == start) return true;
    row = reached_from[column];
  }
}

template <class Word>
bool WordGraph<Word>::find_claims() {
  // A row yields its value if it can move to one that is free or is yielded.
  claimed_ = matched_;
  for (Word before = 0; claimed_ != before;) {
    before = claimed_;
    for (Word rest = claimed_; rest != 0; rest &= rest - 1) {
      if ((values_behind(lowest(rest)) & ~claimed_) != 0) claimed_ ^= rest & -rest;
    }
  }
  find_components();
  return claimed_ != 0;
}

/// Source: Gabow, "Path-based depth-first search for strong and biconnected components".
template <class Word>
void WordGraph<Word>::find_components() {
  struct Step {
    Word members;
    Word successors;
  };
  std::array<Step, width> path;
  std::size_t length = 0;
  Word unseen = claimed_;
  Word on_path = 0;
  while (length > 0 || unseen != 0) {
    const Word ahead = length == 0 ? unseen : path[length - 1].successors & unseen;
    if (ahead != 0) {
      const Word next = ahead & -ahead;
      unseen ^= next;
      on_path |= next;
      path[length++] = {next, values_behind(lowest(next))};
      continue;
    }
    const Step last = path[--length];
    if ((last.successors & on_path & ~last.members) != 0) {
      path[length - 1].members |= last.members;
      path[length - 1].successors |= last.successors;
      continue;
    }
    on_path ^= last.members;
    for (Word rest = last.members; rest != 0; rest &= rest - 1) {
      rows_[owners_[lowest(rest)]].component = last.members;
    }
  }
}

template <class Word>
const ValueGraph::HallSet& WordGraph<Word>::hall_set_of(Index row) {
  hall_set_.rows.clear();
  if (rows_[row].match == none) hall_set_.rows.push_back(row);
  Word values = rows_[row].values;
  for (Word followed = 0; followed != values;) {
    const Index column = lowest(values & ~followed);
    followed |= bit(column);
    values |= values_behind(column);
    hall_set_.rows.push_back(owners_[column]);
  }
  hall_set_.values.clear();
  for (; values != 0; values &= values - 1) hall_set_.values.push_back(origin_ + lowest(values));
  return hall_set_;
}

template class WordGraph<std::uint64_t>;
template class WordGraph<DoubleWord>;

}  // namespace facet
