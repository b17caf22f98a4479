include "facet_loads.mzn";
include "fzn_bin_packing.mzn";

predicate fzn_bin_packing_reif(
  int: capacity, array[int] of var int: bin, array[int] of int: weight, var bool: b) =
  b <-> if length(bin) = 0 then true
        elseif facet_has_few_bins(bin) then
          max(facet_loads(bin, weight, lb_array(bin)..ub_array(bin))) <= capacity
        else facet_fit_by_item(capacity, bin, weight)
        endif;
