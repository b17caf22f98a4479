% MiniZinc 2.6 has no such file, so every model includes this one.
predicate fzn_strictly_increasing_int_opt_reif(array[int] of var opt int: xs, var bool: b) =
  let {
    array[int] of var opt int: word = array1d(xs);
    array[0..length(xs)] of var int: highest;
    constraint highest[0] = min([0] ++ [lb(x) | x in xs]) - 1;
    constraint forall(i in index_set(word))(
      highest[i] = max(highest[i - 1], word[i] default highest[0]));
  } in b <-> forall(i in index_set(word))(absent(word[i]) \/ deopt(word[i]) > highest[i - 1]);
