% The standard form reifies the definition of its partial sums too.
predicate fzn_sliding_sum_reif(
  int: low, int: up, int: window_size, array[int] of var int: xs, var bool: b) =
  let {
    array[int] of var int: word = array1d(xs);
    array[0..length(xs)] of var int: sums;
    constraint sums[0] = 0 /\ forall(i in index_set(word))(sums[i] = sums[i - 1] + word[i]);
  } in b <-> forall(i in window_size..length(xs))(sums[i] - sums[i - window_size] in low..up);
