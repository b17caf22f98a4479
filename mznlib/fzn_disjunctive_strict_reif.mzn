include "facet_tasks.mzn";

predicate fzn_disjunctive_strict_reif(
  array[int] of var int: start, array[int] of var int: duration, var bool: b) =
  b <-> facet_take_turns([true | s in start], array1d(start), array1d(duration), true);

predicate fzn_disjunctive_strict_imp(
  array[int] of var int: start, array[int] of var int: duration, var bool: b) =
  b -> facet_take_turns([true | s in start], array1d(start), array1d(duration), true);
