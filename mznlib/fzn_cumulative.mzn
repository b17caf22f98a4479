predicate fzn_cumulative(
  array[int] of var int: start, array[int] of var int: duration, array[int] of var int: resource,
  var int: capacity);

% The standard file also offers its two decompositions by name.

predicate fzn_cumulative_time(
  array[int] of var int: s, array[int] of var int: d, array[int] of var int: r, var int: b) =
  fzn_cumulative(s, d, r, b);

predicate fzn_cumulative_task(
  array[int] of var int: s, array[int] of var int: d, array[int] of var int: r, var int: b) =
  fzn_cumulative(s, d, r, b);
