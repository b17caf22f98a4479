include "facet_regular.mzn";
include "fzn_regular_set.mzn";

predicate fzn_regular_set_reif(
  array[int] of var int: xs, int: Q, set of int: S, array[int, int] of int: d, int: q0,
  set of int: F, var bool: b
) = b <-> facet_last_state(xs, Q, S, d, q0) in (F intersect 1..Q);

% The deprecated name.
predicate fzn_regular_reif(
  array[int] of var int: xs, int: Q, set of int: S, array[int, int] of int: d, int: q0,
  set of int: F, var bool: b
) = fzn_regular_set_reif(xs, Q, S, d, q0, F, b);
