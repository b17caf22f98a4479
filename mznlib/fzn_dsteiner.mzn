include "facet_graph.mzn";
include "tree.mzn";

predicate fzn_dsteiner(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w,
  var int: root, array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound) =
  facet_is_dtree(from, to, root, ns, es, w, weight_bound);
