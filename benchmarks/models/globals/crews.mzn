% Wherever work is going on, the crews there have a strength of at least 3. It needs MiniZinc 2.10.
include "cumulatives.mzn";

int: n = 90;
array[1..n] of var 0..150: start;
array[1..n] of var 1..2: site;

constraint forall(i in 1..n)(start[i] in i..i + 12);
constraint cumulatives(start, [4 + i mod 3 | i in 1..n], [1 + i mod 4 | i in 1..n], site, [3, 3], false);
