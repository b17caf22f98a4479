% ys is xs in ascending order, and xs[i] goes to the place ranks[i].
predicate facet_sorting(
  array[int] of var int: xs, array[int] of var int: ranks, array[int] of var int: ys);

% The bounds are for the rest of the flattening, and for proofs of optimality.
predicate facet_sort(
  array[int] of var int: xs, array[int] of var int: ranks, array[int] of var int: ys) =
  if forall(x in xs)(has_bounds(x)) /\ length(xs) > 0 then
    let { set of int: values = lb_array(xs)..ub_array(xs) } in forall(y in ys)(y in values)
  else true endif /\
  facet_sorting(array1d(xs), ranks, array1d(ys));
