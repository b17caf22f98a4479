include "facet_index.mzn";

% load[b] is the weight of the items i with bin[i] = b, for bins numbered from first_bin.
predicate facet_bin_packing_load(
  array[int] of var int: load, int: first_bin,
  array[int] of var int: bin, array[int] of int: weight);

% The bounds are for the rest of the flattening, which may need them.
predicate facet_pack(
  array[int] of var int: load, array[int] of var int: bin, array[int] of int: weight) =
  forall(b in bin)(b in index_set(load)) /\ forall(l in load)(l in 0..sum(weight)) /\
  facet_bin_packing_load(
    array1d(load), facet_first(index_set(load)), array1d(bin), array1d(weight));
