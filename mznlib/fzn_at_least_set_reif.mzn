% The count has a name, or MiniZinc 2.6 half-reifies its terms the wrong way when b is false.
predicate fzn_at_least_set_reif(
  int: n, array[int] of var set of int: xs, set of int: value, var bool: b) =
  let { var 0..length(xs): count; constraint count = sum(s in xs)(s = value) } in b <-> count >= n;
