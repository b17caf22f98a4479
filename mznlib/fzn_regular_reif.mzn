include "facet_regular.mzn";
include "fzn_regular.mzn";

% Beside a native regular, the standard form would forbid symbols outside 1..S even if b is false.
predicate fzn_regular_reif(
  array[int] of var int: xs, int: Q, int: S, array[int, int] of int: d, int: q0,
  set of int: F, var bool: b
) = b <-> facet_last_state(xs, Q, 1..S, d, q0) in (F intersect 1..Q);
