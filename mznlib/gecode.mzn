include "facet_tasks.mzn";
include "facet_tour.mzn";

% What models written for Gecode expect of this file. The manual says what each annotation becomes.

annotation afc_min;
annotation afc_max;
annotation afc_size_min;
annotation afc_size_max;
annotation action_min;
annotation action_max;
annotation action_size_min;
annotation action_size_max;
annotation activity_min;
annotation activity_max;
annotation activity_size_min;
annotation activity_size_max;
annotation random;

annotation int_assign(array[int] of var int: x, ann: a);
annotation int_default_search(ann: varsel, ann: valsel);
annotation bool_default_search(ann: varsel, ann: valsel);
annotation set_default_search(ann: varsel, ann: valsel);
annotation float_default_search(ann: varsel, ann: valsel);
annotation relax_and_reconstruct(array[int] of var int: x, int: percentage, array[int] of int: y);

% z is the intersection of the sets of y that x picks. With none picked, it is all of u.
predicate gecode_array_set_element_intersect_in(
  var set of int: x, array[int] of var set of int: y, var set of int: z, set of int: u) =
  x subset index_set(y) /\ z subset u /\
  forall(v in u)(v in z <-> forall(j in index_set(y))(j in x -> v in y[j]));

% With none picked it would be all integers, which no set is.
predicate gecode_array_set_element_intersect(
  var set of int: x, array[int] of var set of int: y, var set of int: z) =
  card(x) > 0 /\ gecode_array_set_element_intersect_in(x, y, z, ub_array(y));

% z is the union of the sets of y that x picks, and these are disjoint.
predicate gecode_array_set_element_partition(
  var set of int: x, array[int] of var set of int: y, var set of int: z) =
  x subset index_set(y) /\ z subset ub_array(y) /\
  forall(v in ub_array(y))(sum(j in index_set(y))(j in x /\ v in y[j]) = (v in z));

% Each l neighbours of x hold from m to n of the wanted values.
predicate among_seq(array[int] of var bool: x, bool: b, int: l, int: m, int: n) =
  let { array[int] of var bool: matches = [each = b | each in x] } in
  forall(last in l..length(x))(sum(i in last - l + 1..last)(matches[i]) in m..n);

predicate among_seq(array[int] of var int: x, set of int: S, int: l, int: m, int: n) =
  among_seq([each in S | each in x], true, l, m, n);

predicate gecode_among_seq_int(array[int] of var int: x, set of int: S, int: l, int: m, int: n) =
  among_seq(x, S, l, m, n);

predicate gecode_among_seq_bool(array[int] of var bool: x, bool: b, int: l, int: m, int: n) =
  among_seq(x, b, l, m, n);

% The cost of each node's arc, where c has a row for each node and the nodes count from `first`.
function array[int] of var int: facet_arc_costs(
  array[int] of int: c, array[int] of var int: x, int: first) =
  let {
    int: n = length(x);
    array[int] of int: costs = array1d(c);
    array[int] of var int: next = array1d(x);
  } in
  [[costs[(i - 1) * n + j] | j in 1..n][next[i] - first + 1] | i in 1..n];

predicate facet_costed_circuit(
  array[int] of var int: x, int: first, array[int] of var int: costs, var int: z) =
  facet_circuit(array1d(x), first) /\ z = sum(costs);

predicate circuit_cost(array[int] of int: c, array[int] of var int: x, var int: z) =
  facet_costed_circuit(x, min(index_set(x)), facet_arc_costs(c, x, min(index_set(x))), z);

predicate circuit_cost_array(
  array[int] of int: c, array[int] of var int: x, array[int] of var int: y, var int: z) =
  facet_costed_circuit(x, min(index_set(x)), y, z) /\
  array1d(y) = facet_arc_costs(c, x, min(index_set(x)));

predicate gecode_circuit_cost(array[int] of int: c, array[int] of var int: x, var int: z) =
  circuit_cost(c, array1d(0..length(x) - 1, x), z);

predicate gecode_circuit_cost_array(
  array[int] of int: c, array[int] of var int: x, array[int] of var int: y, var int: z) =
  circuit_cost_array(c, array1d(0..length(x) - 1, x), y, z);

predicate gecode_schedule_unary_optional(
  array[int] of var int: x, array[int] of int: p, array[int] of var bool: m) =
  facet_disjunctive_strict_opt(facet_exact(m), array1d(x), array1d(p));

predicate gecode_schedule_unary(array[int] of var int: x, array[int] of int: p) =
  gecode_schedule_unary_optional(x, p, [true | start in x]);

predicate gecode_schedule_cumulative_optional(
  array[int] of var int: start, array[int] of int: duration, array[int] of int: usage,
  array[int] of var bool: m, int: capacity) =
  facet_cumulative_opt(facet_exact(m), array1d(start), array1d(duration), array1d(usage), capacity);
