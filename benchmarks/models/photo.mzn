% Lines people up for a photo, so that as many pairs of friends as possible stand side by side.
include "all_different.mzn";

int: people;
array[int, 1..2] of 1..people: friends;

array[1..people] of var 1..people: place;

constraint all_different(place);
constraint place[1] < place[2];  % Or else turn it round.

solve :: int_search(place, input_order, indomain_min)
  maximize sum(f in index_set_1of2(friends))(abs(place[friends[f, 1]] - place[friends[f, 2]]) = 1);
