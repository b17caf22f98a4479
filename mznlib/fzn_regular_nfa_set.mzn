include "facet_regular.mzn";

predicate fzn_regular_nfa(
  array[int] of var int: xs, int: Q, set of int: S, array[int, int] of set of int: d, int: q0,
  set of int: F
) = facet_regular_nfa(array1d(xs), Q, S, array1d(d), q0, F intersect 1..Q);
