include "count_fn.mzn";
include "facet_count.mzn";

predicate fzn_count_geq(array[int] of var int: xs, var int: value, var int: n) =
  if is_fixed(value) then
    let { array[int] of var int: candidates = facet_candidates(xs, fix(value)) } in
    facet_fixed_count(candidates) <= n /\
    facet_at_most(n, candidates, fix(value))
  else n >= facet_matches(xs, value) endif;
