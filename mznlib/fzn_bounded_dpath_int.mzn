include "facet_graph.mzn";
include "path.mzn";

predicate fzn_bounded_dpath(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w,
  var int: source, var int: sink, array[int] of var bool: ns, array[int] of var bool: es,
  var int: weight_bound) =
  facet_is_dpath(from, to, source, sink, ns, es, w, weight_bound);
