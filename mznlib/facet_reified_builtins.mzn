% The reified builtins that the standard library does not declare. MiniZinc reifies an expression
% without them, so they serve iffall, and models that call a builtin by name.

predicate array_bool_xor_reif(array[int] of var bool: xs, var bool: b);
predicate bool_lin_eq_reif(
  array[int] of int: as, array[int] of var bool: xs, var int: y, var bool: b);
predicate bool_lin_le_reif(array[int] of int: as, array[int] of var bool: xs, int: y, var bool: b);
predicate int_plus_reif(var int: x, var int: y, var int: z, var bool: b);
predicate int_pow_reif(var int: x, var int: y, var int: z, var bool: b);
predicate int_pow_fixed_reif(var int: x, int: y, var int: z, var bool: b);
predicate set_card_reif(var set of int: s, var int: n, var bool: b);

% MiniZinc looks for the reified bool_not under the same name.
predicate bool_not(var bool: x, var bool: y, var bool: b) = bool_xor(x, y, b);

% The native forms of these wait until the arguments are fixed, where an expression propagates.

predicate int_abs_reif(var int: x, var int: y, var bool: b) = b <-> abs(x) = y;
predicate int_times_reif(var int: x, var int: y, var int: z, var bool: b) = b <-> x * y = z;
predicate int_div_reif(var int: x, var int: y, var int: z, var bool: b) = b <-> x div y = z;
predicate int_mod_reif(var int: x, var int: y, var int: z, var bool: b) = b <-> x mod y = z;
predicate int_min_reif(var int: x, var int: y, var int: z, var bool: b) = b <-> min(x, y) = z;
predicate int_max_reif(var int: x, var int: y, var int: z, var bool: b) = b <-> max(x, y) = z;

predicate array_int_minimum_reif(var int: m, array[int] of var int: xs, var bool: b) =
  b <-> if length(xs) = 0 then false else min(xs) = m endif;
predicate array_int_maximum_reif(var int: m, array[int] of var int: xs, var bool: b) =
  b <-> if length(xs) = 0 then false else max(xs) = m endif;
predicate array_float_minimum_reif(var float: m, array[int] of var float: xs, var bool: b) =
  b <-> if length(xs) = 0 then false else min(xs) = m endif;
predicate array_float_maximum_reif(var float: m, array[int] of var float: xs, var bool: b) =
  b <-> if length(xs) = 0 then false else max(xs) = m endif;

predicate bool_clause_reif_reif(
  array[int] of var bool: xs, array[int] of var bool: ys, var bool: r, var bool: b) =
  b <-> (r <-> clause(xs, ys));

predicate set_union_reif(var set of int: s, var set of int: t, var set of int: u, var bool: b) =
  b <-> (s union t) = u;
predicate set_intersect_reif(var set of int: s, var set of int: t, var set of int: u, var bool: b) =
  b <-> (s intersect t) = u;
predicate set_diff_reif(var set of int: s, var set of int: t, var set of int: u, var bool: b) =
  b <-> (s diff t) = u;
predicate set_symdiff_reif(var set of int: s, var set of int: t, var set of int: u, var bool: b) =
  b <-> (s symdiff t) = u;
