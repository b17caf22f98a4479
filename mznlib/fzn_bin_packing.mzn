include "facet_bin_packing.mzn";

% Where bins far outnumber items, it is cheaper to weigh the bin of each item than every bin.
predicate fzn_bin_packing(int: capacity, array[int] of var int: bin, array[int] of int: weight) =
  if length(bin) = 0 then true
  elseif facet_has_few_bins(bin) then
    let { array[lb_array(bin)..ub_array(bin)] of var 0..min(capacity, sum(weight)): load } in
    facet_pack(load, bin, weight)
  else facet_fit_by_item(capacity, bin, weight)
  endif;

predicate facet_fit_by_item(int: capacity, array[int] of var int: bin, array[int] of int: weight) =
  forall(i in index_set(bin))(
    sum(j in index_set(bin) where j >= i)(weight[j] * bool2int(bin[j] = bin[i])) <= capacity);

test facet_has_few_bins(array[int] of var int: bin) =
  if forall(b in bin)(has_bounds(b)) then ub_array(bin) < lb_array(bin) + 10 * length(bin)
  else false endif;
