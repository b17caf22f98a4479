% Crew scheduling: each flight gets a crew of its size that has the skills it needs, and everyone
% rests for the two flights after one that they work.
include "all_disjoint.mzn";

int: staff;
array[int] of set of 1..staff: skilled;  % Who has each skill.
array[int] of int: crew_size;
array[int, int] of int: needed;          % By flight and skill.
set of int: Flight = index_set(crew_size);

array[Flight] of var set of 1..staff: crew;

constraint forall(f in Flight)(card(crew[f]) = crew_size[f]);
constraint forall(f in Flight, s in index_set(skilled))(
  card(crew[f] intersect skilled[s]) >= needed[f, s]);
constraint forall(f in Flight where f + 2 in Flight)(all_disjoint(crew[f..f + 2]));

solve :: set_search(crew, input_order, indomain_min) satisfy;
