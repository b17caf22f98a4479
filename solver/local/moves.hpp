#pragma once

#include <vector>

#include "solver/local/network.hpp"

namespace facet::local {

/// Turns a new value for one variable into a move that keeps permutations, tours and inverses
/// whole.
class Moves {
 public:
  Moves(Setting& setting, const Network& network);

  /// Values that meet those constraints, as far as a greedy choice can.
  std::vector<Change> first_values();
  /// It is empty if it would leave a domain. It lasts until the next call.
  std::span<const Change> move_to(Change change);

 private:
  /// Terms that differ. In a tour or an inverse their values are places, counted from `first`.
  struct Group {
    model::Terms xs;
    Value first = 0;
    bool is_tour = false;
    model::Terms mirror = {};  ///< The other side of an inverse.
    Value mirror_first = 0;
  };
  struct Membership {
    std::uint32_t group, place;
  };

  void add_group(const Group& group);
  bool allows(Term x, Value value) const;
  void put(Term x, Value value);
  std::optional<std::size_t> holder_of(const Group& group, Value value);
  void swap(const Group& group, std::size_t i, Value value);
  bool relink(const Group& group, std::size_t i, Value value);
  void reverse(const Group& group, std::size_t i, std::size_t j);
  void fill(const Group& group, std::vector<bool>& is_filled);
  void mirror_all();

  Setting& setting_;
  const Network& network_;
  std::vector<Group> groups_;
  std::vector<std::vector<Membership>> memberships_;  ///< By variable.
  std::vector<Change> changes_;
  bool is_possible_ = true;
};

}  // namespace facet::local
