% FlatZinc arrays start at 1, so a native constraint on indices is also told the first one.
function int: facet_first(set of int: indices) = if card(indices) = 0 then 1 else min(indices) endif;
