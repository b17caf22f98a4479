% A native constraint takes an array of optional integers as two plain arrays.

include "facet_exact.mzn";

function array[int] of var bool: facet_occurs(array[int] of var opt int: xs) =
  facet_exact([occurs(x) | x in xs]);

function array[int] of var int: facet_deopt(array[int] of var opt int: xs) =
  [if ub(bool2int(occurs(x))) = 0 then 0 else deopt(x) endif | x in xs];
