#pragma once

#include <cstdint>

#include "solver/kernel/difference.hpp"
#include "solver/support/parameters.hpp"

namespace facet {

class Store;

/// Steps in when search refutes one value of a wide variable after another, for the same cause.
/// Now and then it notes what moves over a few nodes, and hands the next one to a CaseAnalysis.
/// It follows a success up the tree, and else waits long enough to cost a small share at most.
class StallWatch {
 public:
  explicit StallWatch(const Parameters& parameters)
      : patience_(parameters.count("stall.least_patience")), due_(patience_) {}

  /// The count of domain changes from which `observe` wants to be called.
  std::uint64_t due() const { return due_; }

  /// Call at a fixpoint. It may change domains, and is false if the node fails.
  [[nodiscard]] bool observe(Store& store);

 private:
  void note_bounds(const Store& store);
  bool analyse(Store& store);

  std::uint64_t patience_;  ///< The domain changes between two looks.
  std::uint64_t due_;
  // Of this look.
  std::uint64_t spent_ = 0;
  bool has_gained_ = false;
  Value nodes_to_wait_ = 0;
  EarlierBounds earlier_;  ///< Empty between looks.
};

}  // namespace facet
