predicate fzn_piecewise_linear_reif(
  var float: x, var float: y, array[int] of float: x_knot, array[int] of float: y_knot,
  var bool: b) =
  b <-> exists(i in index_set(x_knot) where i > min(index_set(x_knot)))(
    let { float: width = x_knot[i] - x_knot[i - 1]; float: rise = y_knot[i] - y_knot[i - 1] } in
    min(x_knot[i - 1], x_knot[i]) <= x /\ x <= max(x_knot[i - 1], x_knot[i]) /\
    min(y_knot[i - 1], y_knot[i]) <= y /\ y <= max(y_knot[i - 1], y_knot[i]) /\
    width * (y - y_knot[i]) = rise * (x - x_knot[i]));
