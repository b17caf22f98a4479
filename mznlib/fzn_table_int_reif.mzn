include "fzn_table_int.mzn";

% The standard form is wrong unless xs starts at 1, and takes only 1 to 5 variables.
predicate fzn_table_int_reif(
  array[int] of var int: xs, array[int, int] of int: tuples, var bool: b) =
  let {
    array[int] of var int: word = array1d(xs);
    array[int, int] of int: rows =
      array2d(1..card(index_set_1of2(tuples)), 1..length(xs), array1d(tuples));
  } in
  if length(word) = 1 then b <-> word[1] in array2set(array1d(rows))
  elseif length(word) > 1 /\ facet_has_few_words(word) then
    fzn_table_int(word ++ [bool2int(b)], facet_truth_table([dom(x) | x in word], rows))
  else b <-> exists(r in index_set_1of2(rows))(forall(j in index_set(word))(word[j] = rows[r, j]))
  endif;

% The product is in floats, which do not overflow.
test facet_has_few_words(array[int] of var int: xs) =
  if length(xs) <= 5 /\ forall(x in xs)(has_bounds(x)) then
    product(x in xs)(int2float(dom_size(x))) <= 1.0e6
  else false endif;

% Every word over the domains, followed by 1 if it is one of the rows and by 0 if not.
function array[int, int] of int: facet_truth_table(
  array[int] of set of int: domains, array[int, int] of int: rows) =
  let {
    int: n = length(domains);
    array[int] of int: values = [v | domain in domains, v in domain];
    array[int] of int: size = [card(domain) | domain in domains];
    array[int] of int: first = [1 + sum(k in 1..j - 1)(size[k]) | j in 1..n];
    array[int] of int: stride = [product(k in j + 1..n)(size[k]) | j in 1..n];
  } in
  array2d(1..product(size), 1..n + 1, [
    cell | code in 0..product(size) - 1, cell in
      let {
        array[int] of int: word = [values[first[j] + (code div stride[j]) mod size[j]] | j in 1..n]
      } in word ++ [bool2int(aux_is_in_table(word, rows))]]);

% The standard file offers this under the same name.
test aux_is_in_table(array[int] of int: word, array[int, int] of int: rows) =
  exists(r in index_set_1of2(rows))(forall(j in index_set(word))(word[j] = rows[r, j]));
