% Under a disjunction, MiniZinc 2.10 half reifies the members of a Boolean array that it passes to a
% native constraint, so they could be false when they should be true. A let makes them exact.
function array[int] of var bool: facet_exact(array[int] of var bool: bs) =
  [let { var bool: exact = b } in exact | b in bs];
