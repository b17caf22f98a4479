% Splits 1 to 2n into two halves with equal sums, and equal sums of squares.
include "all_different.mzn";

int: n;
array[1..2, 1..n] of var 1..2 * n: half;

constraint all_different(half);
constraint forall(h in 1..2, i in 1..n - 1)(half[h, i] < half[h, i + 1]);
constraint half[1, 1] < half[2, 1];
constraint forall(h in 1..2)(
  2 * sum(half[h, ..]) = sum(1..2 * n) /\
  2 * sum(x in half[h, ..])(x * x) = sum(v in 1..2 * n)(v * v));

solve :: int_search(array1d(half), first_fail, indomain_min) satisfy;
