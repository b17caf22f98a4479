% The alphabet cipher: the letters have different values, and each word's letters have a given sum.
include "all_different.mzn";

enum Letter;
array[int] of opt Letter: spelling;  % The words, each followed by <>.
array[int] of int: total;

array[int] of int: gap = [0] ++ [i | i in index_set(spelling) where absent(spelling[i])];
array[Letter] of var 1..card(Letter): value;

constraint all_different(value);
constraint forall(w in index_set(total))(
  sum(i in gap[w] + 1..gap[w + 1] - 1)(value[deopt(spelling[i])]) = total[w]);

solve :: int_search(value, input_order, indomain_min) satisfy;
