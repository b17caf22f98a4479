include "facet_precede.mzn";
include "seq_precede_chain.mzn";

% The standard library ranks a value that the order repeats by the sum of its places.
predicate fzn_value_precede_chain_int(array[int] of int: order, array[int] of var int: xs) =
  let { array[int] of int: chain = array1d(order) } in
  if card(array2set(chain)) = length(chain) then facet_value_precede_chain(chain, array1d(xs))
  else
    let {
      array[int] of var int: ranks =
        [sum(k in index_set(chain))(k * bool2int(x = chain[k])) | x in xs]
    } in forall(rank in ranks)(rank <= length(chain)) /\ facet_seq_precede_chain(ranks)
  endif;
