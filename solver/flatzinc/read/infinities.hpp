#pragma once

#include <map>

#include "solver/flatzinc/builtins/builder.hpp"
#include "solver/model/list_memo.hpp"

namespace facet::flatzinc {

/// No variable is ever infinite. So a comparison with infinity is true or false, a choice of it is
/// ruled out, and a global only needs a number that is larger than anything else in it.
class InfinityRemover {
 public:
  explicit InfinityRemover(Model& model) : model_(model) {}

  /// Rewrites the constraints from the `first` on, which were read with infinity allowed, into ones
  /// that say the same of finite values. Throws ArgumentError if there are none such.
  void rewrite_from(std::size_t first);

 private:
  class Rewriter;

  Model& model_;
  model::ListMemo<bool> has_infinity_;
  /// The entries of an array with another in the place of each infinity, and 1 or 0 for whether
  /// each is as finite as an element's result. By the array and the sign of that result.
  std::map<std::pair<const void*, double>, std::pair<model::AnyTerms, Terms>> split_arrays_;
};

}  // namespace facet::flatzinc
