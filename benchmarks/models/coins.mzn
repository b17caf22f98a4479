% Chooses the values of a few kinds of coin, so that paying each of some prices takes few in all.
int: kinds = 4;
array[int] of int: price = [17, 23, 38, 49, 61, 74];

array[1..kinds] of var 1..40: value;
array[index_set(price), 1..kinds] of var 0..6: paid;

constraint forall(k in 2..kinds)(value[k - 1] < value[k]);
constraint forall(p in index_set(price))(sum(k in 1..kinds)(value[k] * paid[p, k]) = price[p]);

solve :: int_search(array1d(paid) ++ value, input_order, indomain_min) minimize sum(paid);
