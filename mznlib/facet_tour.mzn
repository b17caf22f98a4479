predicate facet_circuit(array[int] of var int: xs, int: first);
predicate facet_subcircuit(array[int] of var int: xs, int: first);
