% A FlatZinc array is flat, so the native element also takes the two index sets.

predicate array_var_bool_element2d_nonshifted(
  var int: idx1, var int: idx2, set of int: rows, set of int: columns,
  array[int] of var bool: xs, var bool: y);
predicate array_var_bool_element2d_nonshifted(
  var int: idx1, var int: idx2, array[int, int] of var bool: xs, var bool: y) =
  array_var_bool_element2d_nonshifted(
    idx1, idx2, index_set_1of2(xs), index_set_2of2(xs), array1d(xs), y);

predicate array_var_int_element2d_nonshifted(
  var int: idx1, var int: idx2, set of int: rows, set of int: columns,
  array[int] of var int: xs, var int: y);
predicate array_var_int_element2d_nonshifted(
  var int: idx1, var int: idx2, array[int, int] of var int: xs, var int: y) =
  array_var_int_element2d_nonshifted(
    idx1, idx2, index_set_1of2(xs), index_set_2of2(xs), array1d(xs), y);

predicate array_var_float_element2d_nonshifted(
  var int: idx1, var int: idx2, set of int: rows, set of int: columns,
  array[int] of var float: xs, var float: y);
predicate array_var_float_element2d_nonshifted(
  var int: idx1, var int: idx2, array[int, int] of var float: xs, var float: y) =
  array_var_float_element2d_nonshifted(
    idx1, idx2, index_set_1of2(xs), index_set_2of2(xs), array1d(xs), y);

predicate array_var_set_element2d_nonshifted(
  var int: idx1, var int: idx2, set of int: rows, set of int: columns,
  array[int] of var set of int: xs, var set of int: y);
predicate array_var_set_element2d_nonshifted(
  var int: idx1, var int: idx2, array[int, int] of var set of int: xs, var set of int: y) =
  array_var_set_element2d_nonshifted(
    idx1, idx2, index_set_1of2(xs), index_set_2of2(xs), array1d(xs), y);
