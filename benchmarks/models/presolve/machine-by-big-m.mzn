% One machine with release dates, as a linear model would say it. For `big_m` and `disjunctive`.
int: jobs = 18;
int: big = 1000;
function int: duration(int: j) = 3 + j * j mod 17;

array[1..jobs] of var 0..400: start;
var 0..400: makespan;

constraint forall(j in 1..jobs)(start[j] >= 5 * j mod 23 /\ start[j] + duration(j) <= makespan);
constraint forall(i, j in 1..jobs where i < j)(
  let { var 0..1: is_first } in
  start[i] + duration(i) <= start[j] + big * (1 - is_first) /\
  start[j] + duration(j) <= start[i] + big * is_first);

solve minimize makespan;
