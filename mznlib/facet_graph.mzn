include "facet_exact.mzn";
include "facet_index.mzn";

% The nodes of the native constraints count from 1. `ends` has the tail of each edge and then the
% head of each. The chosen edges weigh at most the limit, and no weights mean 0 for each.
predicate facet_connected(
  array[int] of int: ends, array[int] of var bool: ns, array[int] of var bool: es,
  array[int] of int: w, var int: limit);
predicate facet_reachable(
  array[int] of int: ends, array[int] of var bool: ns, array[int] of var bool: es,
  array[int] of int: w, var int: limit, var int: root);
predicate facet_rooted(
  array[int] of int: ends, array[int] of var bool: ns, array[int] of var bool: es);
predicate facet_forest(array[int] of int: ends, array[int] of var bool: es);
predicate facet_dag(array[int] of int: ends, array[int] of var bool: es);

function array[int] of int: facet_ends(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: ns) =
  [node + 1 - facet_first(index_set(ns)) | node in array1d(from) ++ array1d(to)];

% The first place of an ascending array, from low to high + 1, that has at least the value.
function int: facet_lower_bound(array[int] of int: sorted, int: value, int: low, int: high) =
  let { int: middle = (low + high) div 2 } in
  if low > high then low
  elseif sorted[middle] < value then facet_lower_bound(sorted, value, middle + 1, high)
  else facet_lower_bound(sorted, value, low, middle - 1)
  endif;

% Each node is at `per_node` chosen edges if it is chosen, less one for each terminal that it is.
predicate facet_degrees(
  array[int] of int: at, array[int] of var bool: es, array[int] of var bool: ns, int: per_node,
  array[int] of var int: terminals) =
  let {
    array[int] of int: sorted = sort(array1d(at));
    array[int] of var bool: chosen = sort_by(array1d(es), array1d(at));
  } in
  forall(node in index_set(ns))(
    sum(k in facet_lower_bound(sorted, node, 1, length(at))..
             facet_lower_bound(sorted, node + 1, 1, length(at)) - 1)(chosen[k])
    = per_node * ns[node] - sum(terminal in terminals)(terminal = node));

predicate facet_has_weight(array[int] of var bool: es, array[int] of int: w, var int: weight) =
  weight = sum(e in index_set(w))(w[e] * es[e]);

% The rest take the graph as the standard library does. With no w, the weight must be 0.

predicate facet_is_connected(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: ns,
  array[int] of var bool: es, array[int] of int: w, var int: weight) =
  facet_connected(facet_ends(from, to, ns), facet_exact(ns), facet_exact(es), array1d(w), weight) /\
  facet_has_weight(es, w, weight);

predicate facet_is_reachable(
  array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es, array[int] of int: w, var int: weight) =
  facet_reachable(facet_ends(from, to, ns), facet_exact(ns), facet_exact(es), array1d(w), weight,
                  root + 1 - facet_first(index_set(ns))) /\
  facet_has_weight(es, w, weight);

predicate facet_is_tree(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: ns,
  array[int] of var bool: es, array[int] of int: w, var int: weight) =
  facet_is_connected(from, to, ns, es, w, weight) /\
  facet_forest(facet_ends(from, to, ns), facet_exact(es)) /\ sum(es) = sum(ns) - 1;

predicate facet_is_dtree(
  array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es, array[int] of int: w, var int: weight) =
  facet_is_reachable(from, to, root, ns, es, w, weight) /\
  facet_forest(facet_ends(from, to, ns), facet_exact(es)) /\ facet_degrees(to, es, ns, 1, [root]);

predicate facet_is_path(
  array[int] of int: from, array[int] of int: to, var int: source, var int: sink,
  array[int] of var bool: ns, array[int] of var bool: es, array[int] of int: w, var int: weight) =
  facet_is_tree(from, to, ns, es, w, weight) /\ ns[source] /\ ns[sink] /\
  facet_degrees(array1d(from) ++ array1d(to), array1d(es) ++ array1d(es), ns, 2, [source, sink]);

predicate facet_is_dpath(
  array[int] of int: from, array[int] of int: to, var int: source, var int: sink,
  array[int] of var bool: ns, array[int] of var bool: es, array[int] of int: w, var int: weight) =
  facet_is_dtree(from, to, source, ns, es, w, weight) /\ facet_degrees(from, es, ns, 1, [sink]);
