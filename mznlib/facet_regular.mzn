predicate facet_regular(
  array[int] of var int: xs, int: Q, set of int: S, array[int] of int: d, int: q0, set of int: F);

predicate facet_regular_nfa(
  array[int] of var int: xs, int: Q, set of int: S, array[int] of set of int: d, int: q0,
  set of int: F);

% The state that an automaton ends in, which is 0 once it has rejected or read a foreign symbol.
% The states are 1..Q wherever the rows of d start: MiniZinc renumbers the states but not the rows.
function var int: facet_last_state(
  array[int] of var int: xs, int: Q, set of int: S, array[int, int] of int: d, int: q0
) :: promise_total =
  let {
    array[0..Q, S] of int: next = array2d(0..Q, S, [0 | s in S] ++ array1d(d));
    array[int] of var int: word = array1d(xs);
    array[0..length(xs)] of var 0..Q: states;
    constraint states[0] = q0;
    constraint forall(i in index_set(word))(
      states[i] = (word[i] in S) * next[states[i - 1], max(min(S), min(max(S), word[i]))]);
  } in states[length(xs)];
