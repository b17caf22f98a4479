include "count.mzn";
include "facet_global_cardinality.mzn";

% The standard limit on the sum adds something only if the cover repeats a value.
predicate fzn_global_cardinality(
  array[int] of var int: xs, array[int] of int: cover, array[int] of var int: count) =
  forall(n in count)(n in 0..length(xs)) /\
  facet_global_cardinality(array1d(xs), array1d(cover), array1d(count)) /\
  if card(array2set(cover)) < length(cover) then sum(count) <= length(xs) else true endif;
