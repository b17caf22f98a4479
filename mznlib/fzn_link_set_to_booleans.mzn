include "facet_index.mzn";

predicate facet_link_set_to_booleans(var set of int: s, array[int] of var bool: bs, int: first);

predicate fzn_link_set_to_booleans(var set of int: s, array[int] of var bool: bs) =
  facet_link_set_to_booleans(s, array1d(bs), facet_first(index_set(bs)));
