include "facet_graph.mzn";
include "reachable.mzn";

predicate fzn_dconnected(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: ns,
  array[int] of var bool: es) =
  facet_rooted(facet_ends(from, to, ns), facet_exact(ns), facet_exact(es));
