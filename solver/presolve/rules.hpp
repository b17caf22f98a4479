#pragma once

#include "solver/presolve/workspace.hpp"

// Each rule is a file, which opens with what it does.
namespace facet::presolve {

// These keep the search tree.
void remove_duplicates(Workspace& work);
void substitute_views(Workspace& work);
void state_conditions(Workspace& work);
void substitute_atoms(Workspace& work);
void write_out_objective(Model& model, std::int64_t depth);

// These keep the solutions.
void tighten_bounds(Workspace& work);
void remove_settled(Workspace& work);
void probe(Workspace& work);
void merge_encodings(Workspace& work);
void merge_cliques(Workspace& work);
void substitute_definitions(Workspace& work);
void enforce_big_ms(Workspace& work);
void merge_parallel_rows(Workspace& work);
void add_exclusions(Workspace& work);
void eliminate_over_integers(Workspace& work);
void find_disjunctives(Workspace& work);
void find_all_differents(Workspace& work);
void remove_intermediates(Workspace& work);

// These keep a best solution.
void fix_by_duality(Workspace& work);
void order_dominated(Workspace& work);
void break_symmetries(Workspace& work);

}  // namespace facet::presolve
