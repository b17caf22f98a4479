include "facet_tasks.mzn";

predicate fzn_disjunctive_opt(
  array[int] of var opt int: start, array[int] of var int: duration
) =
  facet_disjunctive_opt(facet_occurs(start), facet_deopt(start), array1d(duration));
