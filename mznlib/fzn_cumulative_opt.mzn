include "facet_tasks.mzn";
include "fzn_cumulative_opt_decomp.mzn";

predicate fzn_cumulative_opt(
  array[int] of var opt int: start, array[int] of var int: duration,
  array[int] of var int: resource, var int: capacity
) =
  facet_cumulative_opt(
    facet_occurs(start), facet_deopt(start), array1d(duration), array1d(resource), capacity);
