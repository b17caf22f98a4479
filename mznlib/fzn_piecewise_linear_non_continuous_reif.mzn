predicate fzn_piecewise_linear_non_continuous_reif(
  var float: x, var float: y, array[int] of float: x_start, array[int] of float: x_end,
  array[int] of float: y_start, array[int] of float: y_end, var bool: b) =
  b <-> exists(i in index_set(x_start))(
    x_start[i] <= x /\ x <= x_end[i] /\
    if x_start[i] = x_end[i] then y = y_start[i]
    else (x_end[i] - x_start[i]) * (y - y_start[i]) = (y_end[i] - y_start[i]) * (x - x_start[i])
    endif);
