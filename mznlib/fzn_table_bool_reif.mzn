include "fzn_table_int_reif.mzn";

predicate fzn_table_bool_reif(
  array[int] of var bool: xs, array[int, int] of bool: tuples, var bool: b) =
  b <-> facet_is_row([bool2int(x) | x in xs], arrayXd(tuples, [bool2int(cell) | cell in tuples]));
