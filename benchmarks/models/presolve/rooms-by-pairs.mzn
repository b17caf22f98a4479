% Talks at the same time need different rooms, and there is one room too few. For `distinct`.
int: talks = 30;

array[1..talks] of var 1..talks - 1: room;

constraint forall(i, j in 1..talks where i < j)(room[i] != room[j]);
constraint forall(i in 1..talks, r in 1..talks - 1 where (i * i + 7 * r * r + i * r) mod 53 < 9)(room[i] != r);
