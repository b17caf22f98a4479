% The standard form of MiniZinc 2.6 refuses an empty array.
predicate fzn_nvalue_reif(var int: n, array[int] of var int: xs, var bool: b) =
  b <-> n = if length(xs) = 0 then 0
            else sum(value in dom_array(xs))(bool2int(exists(x in xs)(x = value)))
            endif;
