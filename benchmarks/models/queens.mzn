% n queens on a board, no two of which attack each other.
include "all_different.mzn";

int: n;
array[1..n] of var 1..n: row;

constraint all_different(row);
constraint all_different([row[i] + i | i in 1..n]);
constraint all_different([row[i] - i | i in 1..n]);

solve :: int_search(row, first_fail, indomain_min) satisfy;
