include "count_fn.mzn";
include "facet_count.mzn";

% The standard form crashes MiniZinc 2.6 if the domains already decide the count.
predicate fzn_at_most_int_reif(int: n, array[int] of var int: xs, int: value, var bool: b) =
  b <-> facet_matches(xs, value) <= n;
