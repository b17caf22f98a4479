% A Steiner triple system: blocks of three points in which every pair of points meets once.
int: points;
int: blocks = points * (points - 1) div 6;

array[1..blocks] of var set of 1..points: block;

constraint forall(b in block)(card(b) = 3);
constraint forall(i, j in 1..blocks where i < j)(card(block[i] intersect block[j]) <= 1);

solve :: set_search(block, input_order, indomain_min) satisfy;
