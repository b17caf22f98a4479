% A sequence whose i-th entry says how often i occurs in it.
include "count.mzn";

int: n;
array[0..n - 1] of var 0..n - 1: entry;

constraint forall(i in 0..n - 1)(count(entry, i, entry[i]));
constraint sum(entry) = n;
constraint sum(i in 0..n - 1)((i - 1) * entry[i]) = 0;

solve :: int_search(entry, input_order, indomain_max) satisfy;
