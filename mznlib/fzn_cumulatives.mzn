include "facet_tasks.mzn";
include "fzn_cumulatives_decomp.mzn";

predicate facet_signed_cumulative(
  array[int] of var bool: present, array[int] of var int: start, array[int] of var int: duration,
  array[int] of var int: resource, var int: capacity);

% Each machine is a resource with optional tasks. A lower bound is an upper one on the negations.
predicate fzn_cumulatives(
  array[int] of var int: start, array[int] of var int: duration, array[int] of var int: resource,
  array[int] of var int: machine, array[int] of var int: bound, bool: is_upper_bound,
  int: min_machine) =
  forall(m in index_set(bound))(
    let {
      array[int] of int: tasks = [i | i in index_set(start) where m in dom(machine[i])];
      array[int] of var bool: present = facet_exact([machine[i] = m | i in tasks]);
      array[int] of var int: s = [start[i] | i in tasks];
      array[int] of var int: d = [duration[i] | i in tasks];
      int: sign = if is_upper_bound then 1 else -1 endif;
      array[int] of var int: r = [sign * resource[i] | i in tasks];
      var int: capacity = sign * bound[m];
    } in
    if forall(x in r ++ [capacity])(if has_bounds(x) then lb(x) >= 0 else false endif) then
      facet_cumulative_opt(present, s, d, r, capacity)
    else facet_signed_cumulative(present, s, d, r, capacity)
    endif);
