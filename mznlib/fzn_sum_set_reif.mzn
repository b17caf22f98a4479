% The standard form looks for the indices in the set, and not the values.
predicate fzn_sum_set_reif(
  array[int] of int: values, array[int] of int: weights, var set of int: selected, var int: total,
  var bool: b) =
  b <-> total = sum(j in index_set(values))(weights[j] * (values[j] in selected));
