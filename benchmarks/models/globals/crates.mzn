% Items of awkward sizes go into as few crates as possible.
include "bin_packing.mzn";

int: n = 40;
array[1..n] of var 1..n: crate;

constraint bin_packing(100, crate, [20 + (37 * i) mod 67 | i in 1..n]);
solve minimize max(crate);
