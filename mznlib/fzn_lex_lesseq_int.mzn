predicate facet_lex_lesseq_int(array[int] of var int: xs, array[int] of var int: ys);

predicate fzn_lex_lesseq_int(
  array[int] of var int: xs :: promise_ctx_antitone,
  array[int] of var int: ys :: promise_ctx_monotone) =
  facet_lex_lesseq_int(array1d(xs), array1d(ys));
