include "fzn_nvalue.mzn";

% The standard form has a Boolean for each value between the bounds.
predicate fzn_nvalue_reif(var int: n, array[int] of var int: xs, var bool: b) =
  let { var 0..length(xs): count; constraint fzn_nvalue(count, xs) } in b <-> n = count;
