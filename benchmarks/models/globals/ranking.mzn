% The heaviest set of match results that one ranking of the teams can agree with.
include "dag.mzn";

int: teams = 30;
int: games = 130;
array[int] of int: winner = [1 + (g * g * 7 + g) mod 1013 mod teams | g in 1..games];
array[int] of int: loser = [1 + (g * g * g + 5 * g) mod 1019 mod teams | g in 1..games];
array[1..games] of var bool: agreed;

constraint dag(winner, loser, [true | team in 1..teams], agreed);
solve maximize sum(g in 1..games)((1 + g mod 5) * agreed[g]);
