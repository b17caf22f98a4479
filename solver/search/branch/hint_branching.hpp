#pragma once

#include <memory>
#include <vector>

#include "solver/search/branch/branching.hpp"

namespace facet {

/// Atoms to try in order, with a trailed mark past those that are settled.
class Hints {
 public:
  explicit Hints(std::vector<Atom> atoms = {}) : atoms_(std::move(atoms)) {}

  std::size_t size() const { return atoms_.size(); }
  void add(Atom atom) { atoms_.push_back(atom); }
  void clear() { atoms_.clear(); }
  /// The first that is neither true nor false.
  std::optional<Atom> next(Store& store);

 private:
  std::vector<Atom> atoms_;
  std::size_t next_ = 0;
};

/// `warm_start`: tries the hints in order. A fixed order is a poor one for a long search, so it
/// steps aside once there is a solution to improve, or once the hints have clearly led nowhere.
std::unique_ptr<Branching> hint_branching(std::vector<Atom> hints);

}  // namespace facet
