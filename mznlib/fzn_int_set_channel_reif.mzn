include "fzn_int_set_channel.mzn";

predicate fzn_int_set_channel_reif(
  array[int] of var int: ints, array[int] of var set of int: sets, var bool: b) =
  b <-> facet_int_set_channel(
    array1d(ints), facet_first(index_set(ints)), array1d(sets), facet_first(index_set(sets)));
