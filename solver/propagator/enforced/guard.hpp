#pragma once

#include <memory>
#include <vector>

#include "solver/kernel/store.hpp"
#include "solver/view/bool.hpp"

namespace facet {

/// One kernel variable in two stores.
struct Twins {
  Variable* outer;
  Variable* inner;
};

/// b → the constraints of `inner`, a store with no clause engine that has just been posted to.
/// Variables of it that have no twin are never searched, so this may miss a contradiction.
void post_guard(Store& store, Literal b, std::unique_ptr<Store> inner, std::vector<Twins> twins);

}  // namespace facet
