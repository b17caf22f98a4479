include "facet_tasks.mzn";
include "fzn_disjunctive_strict_opt_decomp.mzn";

predicate fzn_disjunctive_strict_opt(
  array[int] of var opt int: start, array[int] of var int: duration
) =
  facet_disjunctive_strict_opt(facet_occurs(start), facet_deopt(start), array1d(duration));
