include "facet_index.mzn";

predicate facet_int_set_channel(
  array[int] of var int: ints, int: ints_first, array[int] of var set of int: sets, int: sets_first);

predicate fzn_int_set_channel(array[int] of var int: ints, array[int] of var set of int: sets) =
  facet_int_set_channel(
    array1d(ints), facet_first(index_set(ints)), array1d(sets), facet_first(index_set(sets)));
