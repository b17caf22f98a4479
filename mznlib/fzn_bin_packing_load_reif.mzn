include "facet_loads.mzn";

predicate fzn_bin_packing_load_reif(
  array[int] of var int: load, array[int] of var int: bin, array[int] of int: weight, var bool: b) =
  b <-> forall(place in bin)(place in index_set(load)) /\
        array1d(load) = facet_loads(bin, weight, index_set(load));
