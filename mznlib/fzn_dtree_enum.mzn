include "facet_graph.mzn";
include "subgraph.mzn";

predicate fzn_dtree(
  array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es) =
  facet_is_dtree(from, to, root, ns, es, [], 0);
