% A binary code whose words, each the set of its one bits, differ in at least `distance` places.
int: bits;
int: distance;
int: words;

array[1..words] of var set of 1..bits: word;

constraint forall(i, j in 1..words where i < j)(
  % MiniZinc 2.6 cannot bound the result of `symdiff` by itself.
  let { var set of 1..bits: differing; constraint set_symdiff(word[i], word[j], differing) } in
  card(differing) >= distance);

solve :: set_search(word, input_order, indomain_min) satisfy;
