% The chosen 40 of 120 devices use exactly 25 of 3,000 codes.
include "range.mzn";

array[1..120] of var 1..3000: code;
var set of 1..120: chosen;
var set of 1..3000: used;

constraint range(code, chosen, used) /\ card(chosen) = 40 /\ card(used) = 25;
