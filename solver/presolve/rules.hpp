#pragma once

#include "solver/model/model.hpp"
#include "solver/presolve/postsolve.hpp"

// Each rule is a file, which opens with what it does.
namespace facet::presolve {

void remove_duplicates(Model& model);
void substitute_views(Model& model, Postsolve& postsolve);
void state_conditions(Model& model);
void substitute_atoms(Model& model, Postsolve& postsolve);
void write_out_objective(Model& model, std::int64_t depth);

}  // namespace facet::presolve
