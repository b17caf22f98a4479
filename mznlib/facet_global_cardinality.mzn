% cover[j] occurs counts[j] times in xs.
predicate facet_global_cardinality(
  array[int] of var int: xs, array[int] of int: cover, array[int] of var int: counts);

function array[int] of var int: facet_counts(
  array[int] of var int: xs, array[int] of int: cover) :: promise_total =
  let {
    array[index_set(cover)] of var 0..length(xs): counts;
    constraint facet_global_cardinality(array1d(xs), array1d(cover), array1d(counts));
  } in counts;
