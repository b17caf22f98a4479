% Two knapsack limits on three classes of items that are nearly alike. For `dominance`.
int: items = 120;
function int: weight(int: i) = [10000, 13700, 17400][i mod 3 + 1] + i;
function int: volume(int: i) = [17000, 13800, 8800][i mod 3 + 1] + 2 * i;
function int: worth(int: i) = [20000, 20830, 20260][i mod 3 + 1] - i;

array[1..items] of var 0..1: take;

constraint sum(i in 1..items)(weight(i) * take[i]) <= 807770;
constraint sum(i in 1..items)(volume(i) * take[i]) <= 803330;

solve maximize sum(i in 1..items)(worth(i) * take[i]);
