% Wide pieces share a kiln, and the last should come out early.
include "cumulative.mzn";

int: n = 22;
array[1..n] of int: firing = [1 + (7 * i) mod 10 | i in 1..n];
array[1..n] of var 0..sum(firing): start;

constraint cumulative(start, firing, [7 + (5 * i) mod 4 | i in 1..n], 20);
solve minimize max(i in 1..n)(start[i] + firing[i]);
