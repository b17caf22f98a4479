include "facet_precede.mzn";

predicate fzn_seq_precede_chain_int(array[int] of var int: xs) =
  facet_seq_precede_chain(array1d(xs));
