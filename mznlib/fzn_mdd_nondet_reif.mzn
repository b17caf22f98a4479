include "facet_mdd.mzn";

% The standard form forbids every word that the diagram rejects, even if b is false.
predicate fzn_mdd_nondet_reif(
  array[int] of var int: xs, int: N, array[int] of int: level, int: E, array[int] of int: from,
  array[int] of set of int: label, array[int] of int: to, var bool: b
) =
  % Under <->, MiniZinc 2.6 can fail an assertion if the diagram accepts no word.
  bool2int(b) = bool2int(facet_mdd_accepts(array1d(xs), level, from, array1d(label), to));
