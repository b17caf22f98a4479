% The shortest way across a grid, within a budget for tolls.
include "bounded_path.mzn";
include "grid.mzn";

side = 20;
array[1..N] of var bool: ns;
array[1..2 * E] of var bool: es;
array[int] of int: toll = scrambled(2 * E, 9);
var int: distance;

constraint bounded_dpath(N, 2 * E, left ++ right, right ++ left, scrambled(2 * E, 2), 1, N, ns, es,
                         distance);
constraint sum(e in 1..2 * E)(toll[e] * es[e]) <= 19 * side;
solve minimize distance;
