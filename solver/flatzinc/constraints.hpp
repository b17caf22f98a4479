#pragma once

#include "parser/model.hpp"
#include "solver/flatzinc/reader.hpp"
#include "solver/flatzinc/warnings.hpp"
#include "solver/kernel/store.hpp"

namespace facet::flatzinc {

/// Posts every constraint of the model through the builtin table. Throws InputError.
void post_constraints(const parser::Model& model, const Presolve& presolve, Reader& reader,
                      Store& store, Warnings& warnings);

}  // namespace facet::flatzinc
