include "facet_graph.mzn";

% As in the standard library, a chosen edge needs only its head to be chosen.
predicate fzn_dag(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: ns,
  array[int] of var bool: es) =
  forall(e in index_set(es))(es[e] -> ns[to[e]]) /\
  facet_dag(facet_ends(from, to, ns), facet_exact(es));
