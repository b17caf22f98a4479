% The native globals that MiniZinc may negate, reify or half-reify.

predicate facet_inverse_reif(
  array[int] of var int: f, int: f_first, array[int] of var int: invf, int: invf_first,
  var bool: b);
predicate facet_inverse_imp(
  array[int] of var int: f, int: f_first, array[int] of var int: invf, int: invf_first,
  var bool: b);

predicate facet_inverse_set_reif(
  array[int] of var set of int: f, int: f_first, array[int] of var set of int: invf,
  int: invf_first, var bool: b);
predicate facet_inverse_set_imp(
  array[int] of var set of int: f, int: f_first, array[int] of var set of int: invf,
  int: invf_first, var bool: b);

predicate facet_int_set_channel_reif(
  array[int] of var int: ints, int: ints_first, array[int] of var set of int: sets, int: sets_first,
  var bool: b);
predicate facet_int_set_channel_imp(
  array[int] of var int: ints, int: ints_first, array[int] of var set of int: sets, int: sets_first,
  var bool: b);

predicate facet_all_different_reif(array[int] of var int: xs, set of int: except, var bool: b);
predicate facet_all_different_imp(array[int] of var int: xs, set of int: except, var bool: b);

predicate facet_distinct_sets_reif(array[int] of var set of int: xs, var bool: b);
predicate facet_distinct_sets_imp(array[int] of var set of int: xs, var bool: b);

predicate facet_image_reif(array[int] of var int: xs, var set of int: image, var bool: b);
predicate facet_image_imp(array[int] of var int: xs, var set of int: image, var bool: b);

predicate facet_circuit_reif(array[int] of var int: xs, int: first, var bool: b);
predicate facet_circuit_imp(array[int] of var int: xs, int: first, var bool: b);

predicate facet_subcircuit_reif(array[int] of var int: xs, int: first, var bool: b);
predicate facet_subcircuit_imp(array[int] of var int: xs, int: first, var bool: b);

predicate facet_connected_reif(
  array[int] of int: ends, array[int] of var bool: ns, array[int] of var bool: es,
  array[int] of int: w, var int: limit, var bool: b);
predicate facet_connected_imp(
  array[int] of int: ends, array[int] of var bool: ns, array[int] of var bool: es,
  array[int] of int: w, var int: limit, var bool: b);

predicate facet_reachable_reif(
  array[int] of int: ends, array[int] of var bool: ns, array[int] of var bool: es,
  array[int] of int: w, var int: limit, var int: root, var bool: b);
predicate facet_reachable_imp(
  array[int] of int: ends, array[int] of var bool: ns, array[int] of var bool: es,
  array[int] of int: w, var int: limit, var int: root, var bool: b);

predicate facet_rooted_reif(
  array[int] of int: ends, array[int] of var bool: ns, array[int] of var bool: es, var bool: b);
predicate facet_rooted_imp(
  array[int] of int: ends, array[int] of var bool: ns, array[int] of var bool: es, var bool: b);

predicate facet_forest_reif(array[int] of int: ends, array[int] of var bool: es, var bool: b);
predicate facet_forest_imp(array[int] of int: ends, array[int] of var bool: es, var bool: b);

predicate facet_dag_reif(array[int] of int: ends, array[int] of var bool: es, var bool: b);
predicate facet_dag_imp(array[int] of int: ends, array[int] of var bool: es, var bool: b);

predicate facet_table_int_reif(array[int] of var int: xs, array[int] of int: cells, var bool: b);
predicate facet_table_int_imp(array[int] of var int: xs, array[int] of int: cells, var bool: b);

predicate facet_regular_nfa_reif(
  array[int] of var int: xs, int: Q, set of int: S, array[int] of set of int: d, int: q0,
  set of int: F, var bool: b);
predicate facet_regular_nfa_imp(
  array[int] of var int: xs, int: Q, set of int: S, array[int] of set of int: d, int: q0,
  set of int: F, var bool: b);

predicate facet_cost_automaton_reif(
  array[int] of var int: xs, array[int] of int: edges, array[int] of set of int: labels, int: start,
  set of int: accepting, var int: total, var bool: b);
predicate facet_cost_automaton_imp(
  array[int] of var int: xs, array[int] of int: edges, array[int] of set of int: labels, int: start,
  set of int: accepting, var int: total, var bool: b);

predicate facet_value_precede_chain_reif(
  array[int] of int: chain, array[int] of var int: xs, var bool: b);
predicate facet_value_precede_chain_imp(
  array[int] of int: chain, array[int] of var int: xs, var bool: b);

predicate facet_seq_precede_chain_reif(array[int] of var int: xs, var bool: b);
predicate facet_seq_precede_chain_imp(array[int] of var int: xs, var bool: b);

predicate facet_cumulative_opt_reif(
  array[int] of var bool: present, array[int] of var int: start, array[int] of var int: duration,
  array[int] of var int: resource, var int: capacity, var bool: b);
predicate facet_cumulative_opt_imp(
  array[int] of var bool: present, array[int] of var int: start, array[int] of var int: duration,
  array[int] of var int: resource, var int: capacity, var bool: b);

predicate facet_signed_cumulative_reif(
  array[int] of var bool: present, array[int] of var int: start, array[int] of var int: duration,
  array[int] of var int: resource, var int: capacity, var bool: b);
predicate facet_signed_cumulative_imp(
  array[int] of var bool: present, array[int] of var int: start, array[int] of var int: duration,
  array[int] of var int: resource, var int: capacity, var bool: b);

predicate facet_disjunctive_opt_reif(
  array[int] of var bool: present, array[int] of var int: start, array[int] of var int: duration,
  var bool: b);
predicate facet_disjunctive_opt_imp(
  array[int] of var bool: present, array[int] of var int: start, array[int] of var int: duration,
  var bool: b);

predicate facet_disjunctive_strict_opt_reif(
  array[int] of var bool: present, array[int] of var int: start, array[int] of var int: duration,
  var bool: b);
predicate facet_disjunctive_strict_opt_imp(
  array[int] of var bool: present, array[int] of var int: start, array[int] of var int: duration,
  var bool: b);

predicate facet_diffn_reif(
  array[int] of var int: x, array[int] of var int: y, array[int] of var int: dx,
  array[int] of var int: dy, var bool: b);
predicate facet_diffn_imp(
  array[int] of var int: x, array[int] of var int: y, array[int] of var int: dx,
  array[int] of var int: dy, var bool: b);

predicate facet_diffn_nonstrict_reif(
  array[int] of var int: x, array[int] of var int: y, array[int] of var int: dx,
  array[int] of var int: dy, var bool: b);
predicate facet_diffn_nonstrict_imp(
  array[int] of var int: x, array[int] of var int: y, array[int] of var int: dx,
  array[int] of var int: dy, var bool: b);

% Up to this size a reified global is stated pair by pair, as that also propagates its negation.
test facet_suits_pairs(int: size) = size <= 20;

% The standard library picks the row with a free variable, which MiniZinc cannot negate.
predicate fzn_table_int_opt_reif(
  array[int] of var opt int: xs, array[int, int] of opt int: tuples, var bool: b) =
  b <-> exists(r in index_set_1of2(tuples))(forall(j in index_set(xs))(
    if absent(tuples[r, j]) then true
    else absent(xs[j]) \/ deopt(xs[j]) = deopt(tuples[r, j])
    endif));

% Nor can it negate the free load of the bin for absent items.
predicate fzn_bin_packing_load_opt_reif(
  array[int] of var int: load, array[int] of var opt int: bin, array[int] of int: weight,
  var bool: b) =
  b <-> forall(place in bin)(absent(place) \/ deopt(place) in index_set(load)) /\
        forall(k in index_set(load))(load[k] = sum(i in index_set(bin))(weight[i] * (bin[i] = k)));
