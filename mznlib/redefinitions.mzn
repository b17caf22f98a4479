include "facet_exact.mzn";
include "facet_reified_builtins.mzn";
include "facet_reified_elements.mzn";
include "facet_reified_globals.mzn";
include "fzn_strictly_increasing_int_opt_reif.mzn";

% The half-reified builtins: b -> constraint. MiniZinc uses one where b only ever needs to be true.

predicate int_eq_imp(var int: x, var int: y, var bool: b);
predicate int_ne_imp(var int: x, var int: y, var bool: b);
predicate int_le_imp(var int: x, var int: y, var bool: b);
predicate int_lt_imp(var int: x, var int: y, var bool: b);
predicate int_lin_eq_imp(array[int] of int: as, array[int] of var int: xs, int: y, var bool: b);
predicate int_lin_ne_imp(array[int] of int: as, array[int] of var int: xs, int: y, var bool: b);
predicate int_lin_le_imp(array[int] of int: as, array[int] of var int: xs, int: y, var bool: b);
predicate set_in_imp(var int: x, set of int: s, var bool: b);

predicate bool_eq_imp(var bool: x, var bool: y, var bool: b);
predicate bool_le_imp(var bool: x, var bool: y, var bool: b);
predicate bool_lt_imp(var bool: x, var bool: y, var bool: b);
predicate bool_and_imp(var bool: x, var bool: y, var bool: b);
predicate bool_or_imp(var bool: x, var bool: y, var bool: b);
predicate bool_xor_imp(var bool: x, var bool: y, var bool: b);
predicate array_bool_and_imp(array[int] of var bool: xs, var bool: b);
predicate array_bool_or_imp(array[int] of var bool: xs, var bool: b);
predicate array_bool_xor_imp(array[int] of var bool: xs, var bool: b) =
  let { var bool: is_odd } in array_bool_xor_reif(facet_exact(xs), is_odd) /\ (b -> is_odd);
% MiniZinc only finds it under these names of the arguments.
predicate xorall_imp(array[$T] of var bool: x, var bool: c) = array_bool_xor_imp(array1d(x), c);
predicate bool_clause_imp(array[int] of var bool: xs, array[int] of var bool: ys, var bool: b);

predicate set_in_imp(var int: x, var set of int: s, var bool: b);
predicate set_eq_imp(var set of int: s, var set of int: t, var bool: b);
predicate set_ne_imp(var set of int: s, var set of int: t, var bool: b);
predicate set_le_imp(var set of int: s, var set of int: t, var bool: b);
predicate set_lt_imp(var set of int: s, var set of int: t, var bool: b);
predicate set_subset_imp(var set of int: s, var set of int: t, var bool: b);
predicate set_superset_imp(var set of int: s, var set of int: t, var bool: b);

predicate float_eq_imp(var float: x, var float: y, var bool: b);
predicate float_ne_imp(var float: x, var float: y, var bool: b);
predicate float_le_imp(var float: x, var float: y, var bool: b);
predicate float_lt_imp(var float: x, var float: y, var bool: b);
predicate float_lin_eq_imp(
  array[int] of float: as, array[int] of var float: xs, float: y, var bool: b);
predicate float_lin_ne_imp(
  array[int] of float: as, array[int] of var float: xs, float: y, var bool: b);
predicate float_lin_le_imp(
  array[int] of float: as, array[int] of var float: xs, float: y, var bool: b);
predicate float_lin_lt_imp(
  array[int] of float: as, array[int] of var float: xs, float: y, var bool: b);
