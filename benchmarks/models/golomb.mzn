% The shortest ruler on which no two pairs of marks are the same distance apart.
include "all_different.mzn";

int: marks;
ann: consistency;

array[1..marks] of var 0..marks * marks: mark;

constraint mark[1] = 0;
constraint forall(i, j in 1..marks where i < j)(mark[j] - mark[i] >= (j - i) * (j - i + 1) div 2);
constraint all_different([mark[j] - mark[i] | i, j in 1..marks where i < j]) :: consistency;
constraint mark[2] - mark[1] < mark[marks] - mark[marks - 1];  % Or else turn it round.

solve :: int_search(mark, input_order, indomain_min) minimize mark[marks];
