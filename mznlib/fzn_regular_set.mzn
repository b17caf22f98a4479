include "facet_regular.mzn";

predicate fzn_regular_set(
  array[int] of var int: xs, int: Q, set of int: S, array[int, int] of int: d, int: q0,
  set of int: F
) = facet_regular(array1d(xs), Q, S, array1d(d), q0, F intersect 1..Q);

% The deprecated name, which the standard library declares and leaves to this file.
predicate fzn_regular(
  array[int] of var int: xs, int: Q, set of int: S, array[int, int] of int: d, int: q0,
  set of int: F
) = fzn_regular_set(xs, Q, S, d, q0, F);
