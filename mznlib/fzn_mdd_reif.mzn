include "fzn_mdd_nondet_reif.mzn";

% The standard form is wrong unless xs starts at 1.
predicate fzn_mdd_reif(
  array[int] of var int: xs, int: N, array[int] of int: level, int: E, array[int] of int: from,
  array[int] of set of int: label, array[int] of int: to, var bool: b
) = fzn_mdd_nondet_reif(xs, N, level, E, from, label, to, b);
