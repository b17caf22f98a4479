predicate fzn_neural_net_reif(
  array[int] of var float: inputs, array[int] of int: input_id, array[int] of var float: outputs,
  array[int] of int: output_id, array[int] of float: bias, array[int] of float: edge_weight,
  array[int] of int: edge_parent, array[int] of int: first_edge, NEURON_TYPE: neuron_type,
  var bool: b) =
  let {
    array[index_set(outputs)] of var float: computed;
    constraint fzn_neural_net(inputs, input_id, computed, output_id, bias, edge_weight, edge_parent,
                              first_edge, neuron_type);
  } in b <-> computed = outputs;
