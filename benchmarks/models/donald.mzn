% A sum of words in which different letters are different digits, and no word starts with zero.
include "all_different.mzn";

enum Letter;                       % As many as there are digits.
array[int, int] of Letter: addend;
array[int] of Letter: result;

int: base = card(Letter);
array[Letter] of var 0..base - 1: digit;

function var int: number(array[int] of Letter: word) =
  sum(i in index_set(word))(pow(base, length(word) - i) * digit[word[i]]);

constraint all_different(digit);
constraint forall(first in addend[.., 1] ++ [result[1]])(digit[first] != 0);
constraint sum(a in index_set_1of2(addend))(number(addend[a, ..])) = number(result);

solve :: int_search(digit, first_fail, indomain_max) satisfy;
