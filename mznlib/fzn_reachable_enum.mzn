include "facet_graph.mzn";
include "subgraph.mzn";

predicate fzn_reachable(
  array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es) =
  ns[root] /\ facet_is_connected(from, to, ns, es, [], 0);
