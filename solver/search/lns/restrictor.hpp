#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "solver/propagator/scheduling/kept_order.hpp"
#include "solver/search/engine/tree.hpp"
#include "solver/search/lns/neighbourhood.hpp"

namespace facet {

/// States Restrictions as atoms of a tree's store.
class Restrictor {
 public:
  /// Both must outlive it.
  Restrictor(Tree& tree, const Shape& shape) : tree_(tree), shape_(shape) {}

  /// Call at the root. It ends the orders of the last call. What the root has ruled out, as the
  /// demand for a better solution may have, is left free.
  std::vector<Atom> atoms_for(const Restriction& restriction, const model::Assignment& base);

 private:
  Atom keep(const std::vector<Restriction::Order>& orders);

  Tree& tree_;
  const Shape& shape_;
  std::optional<IntVar> epoch_;
  std::shared_ptr<std::vector<Lag>> lags_ = std::make_shared<std::vector<Lag>>();
};

}  // namespace facet
