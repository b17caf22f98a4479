% Constraints that Facet offers beyond the standard library.

/** The arrays \a xs and \a ys take the same set of values, however often each. */
predicate same(array[int] of var int: xs, array[int] of var int: ys) =
  if facet_fit_in_set(xs) then facet_same(array1d(xs), array1d(ys))
  elseif facet_fit_in_set(ys) then facet_same(array1d(ys), array1d(xs))
  else facet_same_by_pairs(xs, ys)
  endif;

predicate same_reif(array[int] of var int: xs, array[int] of var int: ys, var bool: b) =
  b <-> facet_same_by_pairs(xs, ys);

predicate facet_same(array[int] of var int: xs, array[int] of var int: ys);

predicate facet_same_by_pairs(array[int] of var int: xs, array[int] of var int: ys) =
  forall(x in xs)(exists(y in ys)(x = y)) /\ forall(y in ys)(exists(x in xs)(x = y));

% The native constraint gathers the values of its first array in a set, and the elements of a set
% have a narrower range than the integers.
test facet_fit_in_set(array[int] of var int: xs) =
  let { int: largest = 1152921504606846976 } in
  forall(x in xs)(if has_bounds(x) then -largest <= lb(x) /\ ub(x) <= largest else false endif);
