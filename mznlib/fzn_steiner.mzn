include "facet_graph.mzn";
include "tree.mzn";

predicate fzn_steiner(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w,
  array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound) =
  facet_is_tree(from, to, ns, es, w, weight_bound);
