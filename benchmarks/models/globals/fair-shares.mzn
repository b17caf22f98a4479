% Shares within their own limits, with the median as high as the total allows.
include "sort.mzn";

int: n = 300;
array[1..n] of var 0..1000: share;
array[1..n] of var 0..1000: sorted;

constraint forall(i in 1..n)(share[i] in (i * i) mod 97..100 + (i * 37) mod 701);
constraint sort(share, sorted);
solve maximize sorted[n div 2];
