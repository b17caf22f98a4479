% Each value of the chain occurs in xs only after the one before it has.
predicate facet_value_precede_chain(array[int] of int: chain, array[int] of var int: xs);

% The same for the chain 1, 2, 3 and so on.
predicate facet_seq_precede_chain(array[int] of var int: xs);
