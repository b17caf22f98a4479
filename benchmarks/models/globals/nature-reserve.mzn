% The most valuable connected region of 14 cells.
include "connected.mzn";
include "grid.mzn";

side = 8;
array[1..N] of var bool: ns;
array[int] of int: worth = scrambled(N, 3);

constraint connected(left, right, ns, [ns[left[e]] /\ ns[right[e]] | e in 1..E]) /\ sum(ns) = 14;
solve maximize sum(v in 1..N)(worth[v] * ns[v]);
