include "facet_graph.mzn";

% The standard form forbids a root outside the graph, even if b is false.
predicate fzn_reachable_reif(
  array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es, var bool: b) =
  b <-> ns[root] /\ facet_is_connected(from, to, ns, es, [], 0);
