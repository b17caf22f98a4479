% The lightest tree that joins every 17th node of a grid.
include "grid.mzn";
include "steiner.mzn";

side = 14;
array[1..N] of var bool: ns;
array[1..E] of var bool: es;
var int: weight;

constraint forall(v in 1..N where v mod 17 = 3)(ns[v]);
constraint steiner(N, E, left, right, scrambled(E, 5), ns, es, weight);
solve minimize weight;
