include "facet_precede.mzn";

% It means what the standard plain form does, which has no greatest element for an empty set.
predicate fzn_seq_precede_chain_set_reif(array[int] of var set of int: xs, var bool: b) =
  let {
    array[int] of var set of int: sets = array1d(xs);
    array[int] of var int: highest = [max(s union {0}) | s in xs];
  } in
  b <-> length(xs) = 0 \/
        if card(ub_array(xs)) = 0 then false
        else
          highest[1] in min(ub_array(xs))..max(ub_array(xs)) /\
          forall(i in 2..length(xs))(card(sets[i]) > 0) /\ facet_seq_precede_chain(highest)
        endif;
