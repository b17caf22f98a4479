% The lightest spanning tree of a grid in which no node has four edges.
include "grid.mzn";
include "weighted_spanning_tree.mzn";

side = 16;
array[1..E] of var bool: es;
var int: weight;

constraint forall(v in 1..N)(sum(e in 1..E where v in {left[e], right[e]})(es[e]) <= 3);
constraint weighted_spanning_tree(N, E, left, right, scrambled(E, 7), es, weight);
solve minimize weight;
