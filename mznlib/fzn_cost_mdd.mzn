include "facet_cost_automaton.mzn";

predicate fzn_cost_mdd(
  array[int] of var int: xs, int: N, array[int] of int: level, int: E, array[int] of int: from,
  array[int] of set of int: label, array[int] of int: cost, array[int] of int: to,
  var int: total_cost) =
  facet_is_total(total_cost, length(xs), array1d(cost)) /\
  facet_cost_automaton(
    array1d(xs), [part | e in 1..E, part in [from[e], to[e], cost[e]]], label, 1, {0}, total_cost);
