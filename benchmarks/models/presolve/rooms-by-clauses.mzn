% Talks at the same time need different rooms, and there is one room too few. For `cliques`.
int: talks = 30;

array[1..talks, 1..talks - 1] of var bool: is_in;

constraint forall(i in 1..talks)(exists(r in 1..talks - 1 where (i * i + 7 * r * r + i * r) mod 53 >= 9)(is_in[i, r]));
constraint forall(r in 1..talks - 1, i, j in 1..talks where i < j)(not is_in[i, r] \/ not is_in[j, r]);
