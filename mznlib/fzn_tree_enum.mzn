include "facet_graph.mzn";

predicate fzn_tree(
  array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es) =
  ns[root] /\ facet_is_tree(from, to, ns, es, [], 0);
