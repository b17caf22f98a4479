#pragma once

#include <cstdint>
#include <optional>
#include <vector>

namespace facet {

/// Ranks interned atoms by how often and how lately they took part in conflicts.
/// Source: Moskewicz et al., "Chaff"; the growing increment is from Eén and Sörensson's MiniSat
/// paper.
class Activity {
 public:
  void bump(std::uint32_t atom);
  void decay(double retention);
  /// Makes an atom that has been bumped a candidate again.
  void restore(std::uint32_t atom) {
    if (atom < places_.size() && places_[atom] == popped) insert(atom);
  }
  /// The most active candidate, which stops being one.
  std::optional<std::uint32_t> pop();

 private:
  static constexpr std::uint32_t never_bumped = ~std::uint32_t{0};
  static constexpr std::uint32_t popped = never_bumped - 1;

  void insert(std::uint32_t atom);
  void sift_up(std::uint32_t atom, std::uint32_t place);
  void put(std::uint32_t atom, std::uint32_t place) {
    heap_[place] = atom;
    places_[atom] = place;
  }

  std::vector<double> scores_;
  std::vector<std::uint32_t> places_;
  std::vector<std::uint32_t> heap_;
  double increment_ = 1;
};

}  // namespace facet
