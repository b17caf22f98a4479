include "facet_cost_automaton.mzn";

predicate fzn_cost_regular(
  array[int] of var int: xs, int: Q, int: S, array[int, int] of int: d, int: q0, set of int: F,
  array[int, int] of int: cost, var int: total_cost) =
  facet_is_total(total_cost, length(xs), array1d(cost)) /\
  facet_cost_automaton(
    array1d(xs), [part | q in 1..Q, s in 1..S where d[q, s] > 0, part in [q, d[q, s], cost[q, s]]],
    [{s} | q in 1..Q, s in 1..S where d[q, s] > 0], q0, F, total_cost);
