include "facet_tasks.mzn";

predicate fzn_disjunctive_reif(
  array[int] of var int: start, array[int] of var int: duration, var bool: b) =
  b <-> facet_take_turns([true | s in start], array1d(start), array1d(duration), false);

predicate fzn_disjunctive_imp(
  array[int] of var int: start, array[int] of var int: duration, var bool: b) =
  b -> facet_take_turns([true | s in start], array1d(start), array1d(duration), false);
