include "arg_max.mzn";

% The standard library has no reified forms. The function is total, so its own call is not reified.

predicate fzn_maximum_arg_bool_reif(array[int] of var bool: xs, var int: idx, var bool: b) =
  b <-> if length(xs) = 0 then false else idx = arg_max(xs) endif;

predicate fzn_maximum_arg_int_reif(array[int] of var int: xs, var int: idx, var bool: b) =
  b <-> if length(xs) = 0 then false else idx = arg_max(xs) endif;

predicate fzn_maximum_arg_float_reif(array[int] of var float: xs, var int: idx, var bool: b) =
  b <-> if length(xs) = 0 then false else idx = arg_max(xs) endif;
