predicate symmetry_breaking_constraint(var bool: b) = b;
predicate redundant_constraint(var bool: b) = b;

% A FlatZinc array starts at 1, so the native element also takes the first index.

predicate array_var_bool_element_nonshifted(
  var int: idx, int: first, array[int] of var bool: xs, var bool: y);
predicate array_var_bool_element_nonshifted(
  var int: idx, array[int] of var bool: xs, var bool: y) =
  array_var_bool_element_nonshifted(idx, min(index_set(xs)), array1d(xs), y);

predicate array_var_int_element_nonshifted(
  var int: idx, int: first, array[int] of var int: xs, var int: y);
predicate array_var_int_element_nonshifted(
  var int: idx, array[int] of var int: xs, var int: y) =
  array_var_int_element_nonshifted(idx, min(index_set(xs)), array1d(xs), y);

predicate array_var_float_element_nonshifted(
  var int: idx, int: first, array[int] of var float: xs, var float: y);
predicate array_var_float_element_nonshifted(
  var int: idx, array[int] of var float: xs, var float: y) =
  array_var_float_element_nonshifted(idx, min(index_set(xs)), array1d(xs), y);

predicate array_var_set_element_nonshifted(
  var int: idx, int: first, array[int] of var set of int: xs, var set of int: y);
predicate array_var_set_element_nonshifted(
  var int: idx, array[int] of var set of int: xs, var set of int: y) =
  array_var_set_element_nonshifted(idx, min(index_set(xs)), array1d(xs), y);
