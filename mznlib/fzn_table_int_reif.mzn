include "fzn_table_int.mzn";

% The standard form lists every word, and takes only 1 to 5 variables.
predicate fzn_table_int_reif(
  array[int] of var int: xs, array[int, int] of int: tuples, var bool: b) =
  b <-> facet_is_row(array1d(xs), tuples);

predicate fzn_table_int_imp(
  array[int] of var int: xs, array[int, int] of int: tuples, var bool: b) =
  b -> facet_is_row(array1d(xs), tuples);

predicate facet_is_row(array[int] of var int: word, array[int, int] of int: tuples) =
  let { int: n = length(word); array[int] of int: cells = array1d(tuples) } in
  if n = 1 then word[1] in array2set(cells)
  elseif n = 0 \/ facet_suits_pairs(length(cells) div 4) then
    exists(r in 0..card(index_set_1of2(tuples)) - 1)(forall(j in 1..n)(word[j] = cells[r * n + j]))
  else facet_table_int(word, cells)
  endif;

% The standard file offers this under the same name.
test aux_is_in_table(array[int] of int: word, array[int, int] of int: rows) =
  exists(r in index_set_1of2(rows))(forall(j in index_set(word))(word[j] = rows[r, j]));
