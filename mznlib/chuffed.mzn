include "facet_graph.mzn";

% What models written for Chuffed expect of this file. The manual says what each annotation becomes.

annotation priority_search(
  array[int] of var int: x, array[int] of ann: search, ann: select, ann: explore);
annotation random_order;
annotation smallest_largest;
annotation largest_smallest;
annotation assume(array[int] of var bool: assumptions);

% Chuffed's shrinks with the bounds during search. This one stays as it is at the start.
function var int: range_size(var int: x) = ub(x) - lb(x) + 1;

predicate chuffed_minimal_spanning_tree(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w,
  array[int] of var bool: vs, array[int] of var bool: es, var int: K) =
  facet_is_tree(from, to, vs, es, w, K);
