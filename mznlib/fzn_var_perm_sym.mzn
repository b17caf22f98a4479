include "lex_lesseq.mzn";

predicate fzn_var_perm_sym(array[int] of var int: xs, array[int, int] of int: permutations) =
  forall(i, j in index_set_1of2(permutations) where i != j)(
    fzn_var_perm_sym_pairwise(array1d(xs), permutations[i, ..], permutations[j, ..]));

% Sorting inverts p1, where the standard library tries each pair of places.
predicate fzn_var_perm_sym_pairwise(
  array[int] of var int: x, array[int] of int: p1, array[int] of int: p2) =
  lex_lesseq(x, [x[place] | place in sort_by(array1d(p2), array1d(p1))]);
