% `edges` has a source, a target and a cost for each label.
predicate facet_cost_automaton(
  array[int] of var int: xs, array[int] of int: edges, array[int] of set of int: labels, int: start,
  set of int: accepting, var int: total);

% A total with no bounds could not be proved optimal.
predicate facet_is_total(var int: total, int: steps, array[int] of int: costs) =
  total in steps * min([0] ++ costs)..steps * max([0] ++ costs);
