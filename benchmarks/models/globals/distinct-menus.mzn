% 600 different menus of up to five dishes out of 14.
include "all_different.mzn";

array[1..600] of var set of 1..14: menu;

constraint all_different(menu) /\ forall(dishes in menu)(card(dishes) <= 5);
