include "fzn_all_different_set.mzn";

predicate fzn_all_different_set_reif(array[int] of var set of int: xs, var bool: b) =
  b <-> if facet_suits_pairs(length(xs)) then
          forall(i, j in index_set(xs) where i < j)(xs[i] != xs[j])
        else facet_distinct_sets(array1d(xs))
        endif;
