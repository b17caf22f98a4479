include "count_fn.mzn";
include "facet_count.mzn";

% The standard form crashes MiniZinc 2.6 if the domains already decide the count. The count has a
% name, or that version half-reifies its terms the wrong way when b is false.
predicate fzn_at_least_int_reif(int: n, array[int] of var int: xs, int: value, var bool: b) =
  let { var 0..length(xs): count; constraint count = facet_matches(xs, value) } in b <-> count >= n;
