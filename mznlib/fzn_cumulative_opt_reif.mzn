include "facet_tasks.mzn";

predicate fzn_cumulative_opt_reif(
  array[int] of var opt int: start, array[int] of var int: duration,
  array[int] of var int: resource, var int: capacity, var bool: b) =
  b <-> facet_share(
    facet_occurs(start), facet_deopt(start), array1d(duration), array1d(resource), capacity);

predicate fzn_cumulative_opt_imp(
  array[int] of var opt int: start, array[int] of var int: duration,
  array[int] of var int: resource, var int: capacity, var bool: b) =
  b -> facet_share(
    facet_occurs(start), facet_deopt(start), array1d(duration), array1d(resource), capacity);

% The standard file also offers its two decompositions by name.
predicate fzn_cumulative_opt_time_reif(
  array[int] of var opt int: s, array[int] of var int: d, array[int] of var int: r, var int: b,
  var bool: bb) =
  fzn_cumulative_opt_reif(s, d, r, b, bb);

predicate fzn_cumulative_opt_task_reif(
  array[int] of var opt int: s, array[int] of var int: d, array[int] of var int: r, var int: b,
  var bool: bb) =
  fzn_cumulative_opt_reif(s, d, r, b, bb);
