include "facet_image.mzn";

predicate fzn_array_int_union(array[int] of var int: x, var set of int: y) =
  facet_image(array1d(x), y);
