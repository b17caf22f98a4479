% Constraints that Facet offers beyond the standard library.

/** The arrays \a xs and \a ys take the same set of values, however often each. */
predicate same(array[int] of var int: xs, array[int] of var int: ys) =
  facet_same(array1d(xs), array1d(ys));

predicate same_reif(array[int] of var int: xs, array[int] of var int: ys, var bool: b) =
  b <-> (forall(x in xs)(exists(y in ys)(x = y)) /\ forall(y in ys)(exists(x in xs)(x = y)));

predicate facet_same(array[int] of var int: xs, array[int] of var int: ys);
