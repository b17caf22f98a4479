#include "solver/propagator/distinct/value_graph.hpp"

#include <algorithm>
#include <utility>

namespace facet {

void ValueGraph::reset(Range /*hull*/) {
  rows_.clear();
  edges_.clear();
  visits_ = numbered_ = 0;
}

void ValueGraph::number_values() {
  Range hull{1, 0};
  for (const Row& row : rows_) hull = span_of(hull, {edges_[row.first], edges_[row.last - 1]});
  sparse_values_.clear();
  if (hull.size() <= 16 * std::ssize(edges_)) {
    origin_ = hull.min;
    for (Value& edge : edges_) edge -= origin_;
    return owners_.assign(hull.size(), none);
  }
  sparse_values_ = edges_;
  std::ranges::sort(sparse_values_);
  sparse_values_.erase(std::unique(sparse_values_.begin(), sparse_values_.end()),
                       sparse_values_.end());
  for (Value& edge : edges_) {
    edge = std::ranges::lower_bound(sparse_values_, edge) - sparse_values_.begin();
  }
  owners_.assign(sparse_values_.size(), none);
}

ValueGraph::Index ValueGraph::match() {
  number_values();
  for (Index row = 0; row < rows_.size(); ++row) {
    for (const Value column : columns_of(row)) {
      if (value_of(column) != rows_[row].hint) continue;
      if (owners_[column] == none) {
        owners_[column] = row;
        rows_[row].match = static_cast<Index>(column);
      }
      break;
    }
  }
  for (Index row = 0; row < rows_.size(); ++row) {
    if (rows_[row].match == none && !augment(row)) return row;
  }
  return none;
}

/// Searches breadth first for a free value, and moves each row on the way to it along by one.
/// Without one, `pending_` is left with every row that `start` can reach.
bool ValueGraph::augment(Index start) {
  pending_.assign(1, start);
  rows_[start].visit = ++visits_;
  rows_[start].parent = none;
  for (std::size_t next = 0; next < pending_.size(); ++next) {
    const Index row = pending_[next];
    for (const Value column : columns_of(row)) {
      const Index owner = owners_[column];
      if (owner == none) {
        auto freed = static_cast<Index>(column);
        for (Index mover = row; mover != none; mover = rows_[mover].parent) {
          owners_[freed] = mover;
          std::swap(freed, rows_[mover].match);
        }
        return true;
      }
      if (std::exchange(rows_[owner].visit, visits_) != visits_) {
        rows_[owner].parent = row;
        pending_.push_back(owner);
      }
    }
  }
  return false;
}

const ValueGraph::HallSet& ValueGraph::hall_set_of(Index row) {
  augment(row);
  hall_set_.rows = pending_;
  hall_set_.values.clear();
  for (const Index member : pending_) {
    if (rows_[member].match != none) hall_set_.values.push_back(match_of(member));
  }
  std::ranges::sort(hall_set_.values);
  return hall_set_;
}

bool ValueGraph::find_claims() {
  pending_.clear();
  for (Index row = 0; row < rows_.size(); ++row) {
    if (rows_[row].number == none) find_components_from(row);
  }
  claims_.clear();
  for (Value column = 0; column < std::ssize(owners_); ++column) {
    const Index owner = owners_[column];
    if (owner != none && !rows_[owner].can_yield) {
      claims_.push_back({value_of(column), owner, rows_[owner].component});
    }
  }
  return !claims_.empty();
}

/// Tarjan's algorithm, where a row leads to the owner of each of its values.
void ValueGraph::find_components_from(Index root) {
  const auto enter = [&](Index row, Index parent) {
    rows_[row].number = rows_[row].low = numbered_++;
    rows_[row].parent = parent;
    rows_[row].next_edge = rows_[row].first;
    pending_.push_back(row);
    return row;
  };
  for (Index at = enter(root, none); at != none;) {
    Row& row = rows_[at];
    Index child = none;
    // The edge to a child is read again on the way back, which collects what the child found.
    for (; row.next_edge < row.last; ++row.next_edge) {
      const Index owner = owners_[edges_[row.next_edge]];
      if (owner == none || rows_[owner].can_yield) row.can_yield = true;
      if (owner == none || rows_[owner].component != none) continue;
      if (rows_[owner].number == none) {
        child = owner;
        break;
      }
      row.low = std::min(row.low, rows_[owner].low);
    }
    if (child == none && row.low == row.number) close_component(at);
    at = child == none ? row.parent : enter(child, at);
  }
}

void ValueGraph::close_component(Index head) {
  for (Index member = none; member != head; pending_.pop_back()) {
    member = pending_.back();
    rows_[member].component = head;
    rows_[member].can_yield = rows_[head].can_yield;
  }
}

}  // namespace facet
