predicate facet_mdd(
  array[int] of var int: xs, array[int] of int: level, array[int] of int: from,
  array[int] of set of int: label, array[int] of int: to);
