% The cheapest 80 days of shifts that an automaton of 40 states allows.
include "cost_regular.mzn";

int: Q = 40;
int: S = 6;
array[1..80] of var 1..S: shift;
var int: cost;

constraint cost_regular(
  shift, Q, S, array2d(1..Q, 1..S, [(q * q * 3 + s * 11 + q * s) mod (Q + 1) | q in 1..Q, s in 1..S]),
  1, 1..Q, array2d(1..Q, 1..S, [(q * 31 + s * s * 17 + q * q * s) mod 43 | q in 1..Q, s in 1..S]), cost);
constraint forall(day in 1..80 where day mod 7 = 0)(shift[day] <= 2);
solve minimize cost;
