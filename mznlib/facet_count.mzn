% value occurs in xs at least, at most or exactly n times.
predicate facet_at_least(var int: n, array[int] of var int: xs, int: value);
predicate facet_at_most(var int: n, array[int] of var int: xs, int: value);
predicate facet_exactly(var int: n, array[int] of var int: xs, int: value);

% The xs that can take the value.
function array[int] of var int: facet_candidates(array[int] of var int: xs, int: value) =
  [x | x in xs where if has_bounds(x) then value in dom(x) else true endif];

function int: facet_fixed_count(array[int] of var int: xs) =
  length([1 | x in xs where is_fixed(x)]);

% The count as a sum of Booleans. Naming them keeps MiniZinc from turning it back into a count.
function var int: facet_matches(array[int] of var int: xs, var int: value) =
  let { array[int] of var int: matches = [bool2int(x = value) | x in xs] } in sum(matches);
