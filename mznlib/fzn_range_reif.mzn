include "facet_image.mzn";

predicate fzn_range_reif(
  array[int] of var int: xs, var set of int: domain, var set of int: image, var bool: b) =
  b <-> facet_is_range(xs, domain, image);
