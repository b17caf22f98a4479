include "facet_optional.mzn";

predicate facet_cumulative_opt(
  array[int] of var bool: present, array[int] of var int: start, array[int] of var int: duration,
  array[int] of var int: resource, var int: capacity);
predicate facet_disjunctive_opt(
  array[int] of var bool: present, array[int] of var int: start, array[int] of var int: duration);
predicate facet_disjunctive_strict_opt(
  array[int] of var bool: present, array[int] of var int: start, array[int] of var int: duration);

% For reified calls. A long one is left whole.

predicate facet_take_turns(
  array[int] of var bool: present, array[int] of var int: s, array[int] of var int: d,
  bool: is_strict) =
  if facet_suits_pairs(length(s)) then
    forall(size in d)(size >= 0) /\
    forall(i, j in index_set(s) where i < j)(
      exists(k in [i, j])(
        not present[k] \/ s[k] + d[k] <= s[i + j - k] \/ (not is_strict /\ d[k] = 0)))
  elseif is_strict then facet_disjunctive_strict_opt(present, s, d)
  else facet_disjunctive_opt(present, s, d)
  endif;

predicate facet_share(
  array[int] of var bool: present, array[int] of var int: s, array[int] of var int: d,
  array[int] of var int: r, var int: capacity) =
  if facet_suits_pairs(length(s)) then
    forall(j in index_set(s))(
      sum(i in index_set(s))(r[i] * (present[i] /\ s[i] <= s[j] /\ s[j] < s[i] + d[i])) <= capacity)
  else facet_cumulative_opt(present, s, d, r, capacity)
  endif;
