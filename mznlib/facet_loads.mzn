include "facet_bin_packing.mzn";

% The load of each of the bins. One more at each end takes the items that go elsewhere.
function array[int] of var int: facet_loads(
  array[int] of var int: bin, array[int] of int: weight, set of int: bins) :: promise_total =
  let {
    int: low = facet_first(bins) - 1;
    int: high = low + card(bins) + 1;
    array[low..high] of var 0..sum(weight): load;
    constraint facet_pack(load, [max(low, min(high, b)) | b in bin], weight);
  } in [load[b] | b in bins];
