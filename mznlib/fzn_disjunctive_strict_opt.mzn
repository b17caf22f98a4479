include "facet_optional.mzn";
include "fzn_disjunctive_strict_opt_decomp.mzn";

predicate facet_disjunctive_strict_opt(
  array[int] of var bool: present, array[int] of var int: start, array[int] of var int: duration);

predicate fzn_disjunctive_strict_opt(
  array[int] of var opt int: start, array[int] of var int: duration
) =
  facet_disjunctive_strict_opt(facet_occurs(start), facet_deopt(start), array1d(duration));
