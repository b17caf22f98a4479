% The reified elements, for models that call one by name. An index outside the array makes b false.

predicate array_bool_element_reif(
  var int: idx, array[int] of bool: xs, var bool: y, var bool: b) =
  b <-> (idx in 1..length(xs) /\ array1d(xs)[idx] = y);
predicate array_var_bool_element_reif(
  var int: idx, array[int] of var bool: xs, var bool: y, var bool: b) =
  b <-> (idx in 1..length(xs) /\ array1d(xs)[idx] = y);
predicate array_var_bool_element_nonshifted_reif(
  var int: idx, array[int] of var bool: xs, var bool: y, var bool: b) =
  b <-> (idx in index_set(xs) /\ xs[idx] = y);
predicate array_var_bool_element2d_nonshifted_reif(
  var int: idx1, var int: idx2, array[int, int] of var bool: xs, var bool: y, var bool: b) =
  b <-> (idx1 in index_set_1of2(xs) /\ idx2 in index_set_2of2(xs) /\ xs[idx1, idx2] = y);

predicate array_int_element_reif(
  var int: idx, array[int] of int: xs, var int: y, var bool: b) =
  b <-> array1d(xs)[idx] = y;
predicate array_var_int_element_reif(
  var int: idx, array[int] of var int: xs, var int: y, var bool: b) =
  b <-> array1d(xs)[idx] = y;
predicate array_var_int_element_nonshifted_reif(
  var int: idx, array[int] of var int: xs, var int: y, var bool: b) =
  b <-> xs[idx] = y;
predicate array_var_int_element2d_nonshifted_reif(
  var int: idx1, var int: idx2, array[int, int] of var int: xs, var int: y, var bool: b) =
  b <-> xs[idx1, idx2] = y;

predicate array_float_element_reif(
  var int: idx, array[int] of float: xs, var float: y, var bool: b) =
  b <-> array1d(xs)[idx] = y;
predicate array_var_float_element_reif(
  var int: idx, array[int] of var float: xs, var float: y, var bool: b) =
  b <-> array1d(xs)[idx] = y;
predicate array_var_float_element_nonshifted_reif(
  var int: idx, array[int] of var float: xs, var float: y, var bool: b) =
  b <-> xs[idx] = y;
predicate array_var_float_element2d_nonshifted_reif(
  var int: idx1, var int: idx2, array[int, int] of var float: xs, var float: y, var bool: b) =
  b <-> xs[idx1, idx2] = y;

predicate array_set_element_reif(
  var int: idx, array[int] of set of int: xs, var set of int: y, var bool: b) =
  b <-> array1d(xs)[idx] = y;
predicate array_var_set_element_reif(
  var int: idx, array[int] of var set of int: xs, var set of int: y, var bool: b) =
  b <-> array1d(xs)[idx] = y;
predicate array_var_set_element_nonshifted_reif(
  var int: idx, array[int] of var set of int: xs, var set of int: y, var bool: b) =
  b <-> xs[idx] = y;
predicate array_var_set_element2d_nonshifted_reif(
  var int: idx1, var int: idx2, array[int, int] of var set of int: xs, var set of int: y,
  var bool: b) =
  b <-> xs[idx1, idx2] = y;
