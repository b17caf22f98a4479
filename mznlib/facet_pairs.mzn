% Reified calls of the globals that hold pair by pair. A long one is left whole.

predicate facet_all_different(array[int] of var int: xs, set of int: except);
predicate facet_diffn(
  array[int] of var int: x, array[int] of var int: y, array[int] of var int: dx,
  array[int] of var int: dy);
predicate facet_diffn_nonstrict(
  array[int] of var int: x, array[int] of var int: y, array[int] of var int: dx,
  array[int] of var int: dy);

predicate facet_are_distinct(array[int] of var int: xs, set of int: except) =
  if facet_suits_pairs(length(xs)) then
    forall(i, j in index_set(xs) where i < j)(xs[i] != xs[j] \/ xs[i] in except)
  else facet_all_different(array1d(xs), except)
  endif;

predicate facet_are_apart(
  array[int] of var int: x, array[int] of var int: y, array[int] of var int: dx,
  array[int] of var int: dy, bool: is_strict) =
  if facet_suits_pairs(length(x)) then
    forall(i, j in index_set(x) where i < j)(
      exists(k in [i, j])(
        x[k] + dx[k] <= x[i + j - k] \/ y[k] + dy[k] <= y[i + j - k] \/
        (not is_strict /\ (dx[k] = 0 \/ dy[k] = 0))))
  elseif is_strict then facet_diffn(array1d(x), array1d(y), array1d(dx), array1d(dy))
  else facet_diffn_nonstrict(array1d(x), array1d(y), array1d(dx), array1d(dy))
  endif;
