% A square grid with scrambled weights, for the models on graphs.
int: side;
int: N = side * side;
array[int] of int: left = [v | v in 1..N where v mod side != 0] ++ [v | v in 1..N - side];
array[int] of int: right = [v + 1 | v in 1..N where v mod side != 0] ++ [v | v in side + 1..N];
int: E = length(left);

function array[int] of int: scrambled(int: count, int: salt) =
  [1 + (i * i * i + salt * i * i + 11 * i) mod 1009 mod 23 | i in 1..count];
