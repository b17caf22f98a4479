include "facet_loads.mzn";

predicate fzn_bin_packing_capa_reif(
  array[int] of int: capacity, array[int] of var int: bin, array[int] of int: weight, var bool: b) =
  let { array[int] of var int: load = facet_loads(bin, weight, index_set(capacity)) } in
  b <-> forall(place in bin)(place in index_set(capacity)) /\
        forall(k in index_set(load))(load[k] <= array1d(capacity)[k]);
