include "fzn_disjoint.mzn";

predicate fzn_all_disjoint(array[int] of var set of int: xs);
