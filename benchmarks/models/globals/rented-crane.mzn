% 60 jobs share a crane of capacity 4, unless a larger one is rented.
include "cumulative.mzn";

int: n = 60;
array[1..n] of var 0..900: start;
array[int] of int: duration = [5 + (i * i) mod 37 | i in 1..n];
array[int] of int: load = [1 + i mod 3 | i in 1..n];
var bool: rents;

constraint cumulative(start, duration, load, 6);
constraint rents \/ cumulative(start, duration, load, 4);
solve minimize rents;
