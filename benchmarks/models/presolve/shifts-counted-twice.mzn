% Two rules count the same shifts from opposite sides, and clash. For `encodings`.
int: staff = 800;
function int: hours(int: i) = 1000 + 37 * i * i mod 997;

array[1..staff] of var 1..5: shift;

constraint sum(i in 1..staff)(hours(i) * (shift[i] = 3)) = 600000;
constraint sum(i in 1..staff)(hours(i) * (shift[i] != 3)) = sum(i in 1..staff)(hours(i)) - 600001;
