predicate facet_mdd(
  array[int] of var int: xs, array[int] of int: level, array[int] of int: from,
  array[int] of set of int: label, array[int] of int: to);

% Whether some path that spells xs leads from the root, node 1, to the terminal, node 0.
function var bool: facet_mdd_accepts(
  array[int] of var int: xs, array[int] of int: level, array[int] of int: from,
  array[int] of set of int: label, array[int] of int: to
) :: promise_total =
  let {
    array[0..length(level)] of var bool: reached;
    % The root is left out, as MiniZinc 2.6 can fail an assertion once it is fixed.
    constraint reached[1] = false;
    constraint forall(node in index_set(reached) where node != 1)(
      reached[node] <-> exists(e in index_set(to) where to[e] = node)(
        (from[e] = 1 \/ reached[from[e]]) /\ xs[level[from[e]]] in label[e]));
  } in reached[0];
