include "facet_tasks.mzn";

predicate fzn_disjunctive_strict_opt_reif(
  array[int] of var opt int: start, array[int] of var int: duration, var bool: b) =
  b <-> facet_take_turns(facet_occurs(start), facet_deopt(start), array1d(duration), true);

predicate fzn_disjunctive_strict_opt_imp(
  array[int] of var opt int: start, array[int] of var int: duration, var bool: b) =
  b -> facet_take_turns(facet_occurs(start), facet_deopt(start), array1d(duration), true);
