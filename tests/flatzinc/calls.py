"""Calls of every builtin, each with a MiniZinc expression that says the same.

x, y and z are integers; a, b and c Booleans; s, t and u sets; and i and j small indices. fx, fy and
fz are x, y and z as floats, and hx is half of x.
"""

REIFIABLE = {
    "int_eq(x, y)": "x = y",
    "int_eq(x, 2)": "x = 2",
    "int_ne(x, y)": "x != y",
    "int_ne(-1, y)": "-1 != y",
    "int_le(x, y)": "x <= y",
    "int_le(1, y)": "1 <= y",
    "int_lt(x, y)": "x < y",
    "int_ge(x, y)": "x >= y",
    "int_gt(x, y)": "x > y",
    "int_lin_eq([2, -3, 1], [x, y, z], 1)": "2 * x - 3 * y + z = 1",
    "int_lin_ne([2, -3, 1], [x, y, z], 1)": "2 * x - 3 * y + z != 1",
    "int_lin_le([2, -3, 1], [x, y, z], 1)": "2 * x - 3 * y + z <= 1",
    "int_plus(x, y, z)": "x + y = z",
    "int_times(x, y, z)": "x * y = z",
    "int_div(x, y, z)": "x div y = z",
    "int_mod(x, y, z)": "x mod y = z",
    "int_pow(x, y, z)": "z = if y < 0 then 1 div pow(x, -y) else pow(x, y) endif",
    "int_pow_fixed(x, 2, z)": "pow(x, 2) = z",
    "int_abs(x, y)": "abs(x) = y",
    "int_min(x, y, z)": "min(x, y) = z",
    "int_max(x, y, z)": "max(x, y) = z",
    "array_int_minimum(z, [x, y, 1])": "z = min([x, y, 1])",
    "array_int_maximum(z, [x, y, 1])": "z = max([x, y, 1])",
    "array_int_element(x, [2, -1], y)": "[2, -1][x] = y",
    "array_var_int_element(x, [z, 1], y)": "[z, 1][x] = y",
    "array_var_int_element_nonshifted(x, [z, 1], y)": "[z, 1][x] = y",
    "array_var_int_element_nonshifted(x, -1, [z, 1], y)": "array1d(-1..0, [z, 1])[x] = y",
    "array_var_int_element2d_nonshifted(x, y, -1..0, 1..2, [0, 1, 2, x], z)":
        "array2d(-1..0, 1..2, [0, 1, 2, x])[x, y] = z",

    "bool_and(a, b)": "a /\\ b",
    "bool_or(a, b)": "a \\/ b",
    "bool_lt(a, b)": "a < b",
    "bool_le(a, b)": "a <= b",
    "array_bool_and([a, b, c])": "forall([a, b, c])",
    "array_bool_or([a, b, c])": "exists([a, b, c])",
    "bool_clause([a], [b, c])": "clause([a], [b, c])",
    "bool_xor(a, b)": "a xor b",
    "bool_not(a, b)": "a = not b",
    "bool_ne(a, b)": "a != b",
    "bool_eq(a, b)": "a = b",
    "array_bool_xor([a, b, c])": "xorall([a, b, c])",
    "bool2int(a, x)": "bool2int(a) = x",
    "bool_lin_eq([2, -1], [a, b], x)": "2 * a - b = x",
    "bool_lin_le([2, -1], [a, b], 1)": "2 * a - b <= 1",
    # An undefined Boolean is itself false, so these select from integers.
    "array_bool_element(x, [false, true], a)": "[0, 1][x] = a",
    "array_var_bool_element(x, [b, c], a)": "[b + 0, c][x] = a",
    "array_var_bool_element_nonshifted(x, [b, c], a)": "[b + 0, c][x] = a",
    "array_var_bool_element_nonshifted(x, 0, [b, c], a)": "array1d(0..1, [b + 0, c])[x] = a",
    "array_var_bool_element2d_nonshifted(x, y, 0..1, -2..-1, [b, c, true, b], a)":
        "array2d(0..1, -2..-1, [b, c, 1, b])[x, y] = a",

    "set_in(x, {-2, 0, 1})": "x in {-2, 0, 1}",
    "set_in(x, t)": "x in t",
    "set_in(1, t)": "1 in t",
    "set_subset(s, t)": "s subset t",
    "set_subset(s, {0, 2})": "s subset {0, 2}",
    "set_superset(s, t)": "s superset t",
    "set_eq(s, t)": "s = t",
    "set_eq({}, t)": "card(t) = 0",
    "set_ne(s, t)": "s != t",
    "set_le(s, t)": "lex_lesseq([e | e in s], [e | e in t])",
    "set_lt(s, t)": "lex_less([e | e in s], [e | e in t])",
    "set_card(s, i)": "card(s) = i",
    "set_card({1, 5}, i)": "card({1, 5}) = i",
    "set_intersect(s, t, u)": "s intersect t = u",
    "set_intersect(s, t, {})": "card(s intersect t) = 0",
    "set_diff(s, t, u)": "s diff t = u",
    "set_diff(0..2, t, s)": "(0..2) diff t = s",
    "set_union(u, t, s)": "u union t = s",
    "set_union(s, t, s)": "s union t = s",
    "set_symdiff(s, t, u)": "s symdiff t = u",

    "float_eq(fx, fy)": "x = y",
    "float_ne(fx, fy)": "x != y",
    "float_le(fx, fy)": "x <= y",
    "float_lt(fx, fy)": "x < y",
    "float_lin_eq([2.0, -0.5], [fx, fy], 1.0)": "2.0 * x - 0.5 * y = 1.0",
    "float_lin_ne([2.0, -0.5], [fx, fy], 1.0)": "2.0 * x - 0.5 * y != 1.0",
    "float_lin_le([2.0, -0.5], [fx, fy], 1.0)": "2.0 * x - 0.5 * y <= 1.0",
    "float_lin_lt([2.0, -0.5], [fx, fy], 1.0)": "2.0 * x - 0.5 * y < 1.0",
    "float_plus(fx, fy, fz)": "x + y = z",
    "float_in(hx, -0.5, 0.25)": "x / 2 >= -0.5 /\\ x / 2 <= 0.25",
    "float_dom(fx, [-2.0, -1.5, 0.0, 1.0])": "x <= -1.5 \\/ x in 0..1",
    "float_set_in(fx, 0.0..1.5)": "x in 0..1",

    "array_set_element(i, [{}, {0, 2}, 1..3], s)": "[{}, {0, 2}, 1..3][i] = s",
    "array_var_set_element(i, [t, {0}, u], s)": "[t, {0}, u][i] = s",
    "array_var_set_element_nonshifted(i, [t, u], s)": "[t, u][i] = s",
    "array_var_set_element_nonshifted(i, -1, [u, t, u], s)": "array1d(-1..1, [u, t, u])[i] = s",
    "array_var_set_element2d_nonshifted(i, 5, 2..3, 4..5, [{}, t, {}, u], s)":
        "array2d(2..3, 4..5, [{}, t, {}, u])[i, 5] = s",
    "fzn_array_set_union([t, u, {0}], s)": "array_union([t, u, {0}]) = s",
    "fzn_array_set_union([], s)": "card(s) = 0",
    "fzn_partition_set([s, t], 0..2)": "partition_set([s, t], 0..2)",
    "fzn_all_disjoint([s, t, u])": "all_disjoint([s, t, u])",
    "facet_same([i, 1], [1, j, 1])": "{i, 1} = {1, j}",
    "facet_inverse_set([s], 1, [t, u], 0)": "inverse_set([s], array1d(0..1, [t, u]))",
    "facet_int_set_channel([i, 2], 1, [u, s], 1)": "int_set_channel([i, 2], [u, s])",
    "facet_link_set_to_booleans(s, [a, true, b], 0)":
        "link_set_to_booleans(s, array1d(0..2, [a, true, b]))",

    "fzn_all_different_int([x, y, 1])": "all_different([x, y, 1])",
    "fzn_alldifferent_except([x, y, 1], 1..2)": "alldifferent_except([x, y, 1], 1..2)",
    "facet_inverse([x, y], 2, [i, j], -1)":
        "inverse(array1d(2..3, [x, y]), array1d(-1..0, [i, j]))",
    # MiniZinc cannot evaluate circuits, but on three nodes they are simple.
    "facet_circuit([x, y, z], -1)": "[x, y, z] = [0, 1, -1] \\/ [x, y, z] = [1, -1, 0]",
    "facet_subcircuit([x, y, z], -1)": "{x, y, z} = -1..1",
    "facet_at_least(i, [x, y], 1)": "count([x, y], 1) >= i",
    "facet_at_most(i, [x, y], 1)": "count([x, y], 1) <= i",
    "facet_exactly(i, [x, y], 1)": "count([x, y], 1) = i",
    "facet_nvalue(i, [x, y, 1])": "card({x, y, 1}) = i",
    "facet_global_cardinality([x, y], [2, 0], [i, j])":
        "global_cardinality([x, y], [2, 0], [i, j])",
    "facet_bin_packing_load([i, j], -1, [x, y], [1, 2])":
        "bin_packing_load(array1d(-1..0, [i, j]), [x, y], [1, 2])",
    "facet_lex_less_int([x, y], [z, 0])": "lex_less([x, y], [z, 0])",
    "facet_lex_lesseq_int([x, y], [z, 0])": "lex_lesseq([x, y], [z, 0])",
    "facet_lex_less_bool([a, b], [c, true])": "lex_less([a, b], [c, true])",
    "facet_lex_lesseq_bool([a, b], [c, false])": "lex_lesseq([a, b], [c, false])",
    # Nor can it evaluate value precedence, or automata.
    "facet_value_precede_chain([2, 0, 1], [x, y, z])":
        "not (x in 0..1) /\\ y != 1 /\\ (y = 0 -> x = 2) /\\ (z = 0 -> 2 in {x, y}) /\\"
        "(z = 1 -> y = 0)",
    "facet_seq_precede_chain([x, y, z])":
        "x <= 1 /\\ y <= max(x, 0) + 1 /\\ z <= max([x, y, 0]) + 1",
    "facet_arg_min_int([x, y, 0], 0, i)": "arg_min(array1d(0..2, [x, y, 0])) = i",
    "facet_arg_max_int([x, y, 0], 0, i)": "arg_max(array1d(0..2, [x, y, 0])) = i",
    "facet_arg_min_bool([a, b, c], 0, i)": "arg_min(array1d(0..2, [a, b, c])) = i",
    "facet_arg_max_bool([a, b, c], 0, i)": "arg_max(array1d(0..2, [a, b, c])) = i",
    "facet_table_int([x, y], [1, 2, 0, -1])": "table([x, y], [|1, 2|0, -1|])",
    "facet_table_bool([a, b], [true, false, true, true])":
        "table([a + 0, b], [|1, 0|1, 1|])",
    "facet_regular([x, y, z], 2, 1..2, [2, 1, 0, 1], 1, {2})":
        "let {any: d = [|2, 1|0, 1|]} in d[d[d[1, x], y], z] = 2",
    "facet_regular_nfa([x, y, z], 2, 1..2, [1..2, {1}, {}, {2}], 1, {2})":
        "let {any: d = [|1..2, {1}|{}, {2}|]} in exists(p, q in 1..2)"
        "(p in d[1, x] /\\ q in d[p, y] /\\ 2 in d[q, z])",
    "facet_mdd([x, y], [1, 2, 2], [1, 1, 2, 3], [{0}, 1..2, {-1}, {2}], [2, 3, 0, 0])":
        "mdd([x, y], 3, [1, 2, 2], 4, [1, 1, 2, 3], [{0}, 1..2, {-1}, {2}], [2, 3, 0, 0])",
    "fzn_cumulative([x, 0], [i, 2], [j, 1], 3)": "cumulative([x, 0], [i, 2], [j, 1], 3)",
    "facet_cumulative_opt([a, true], [x, 0], [i, 2], [3, 1], 3)":
        "cumulative([x, 0], [i, 2], [3 * a, 1], 3)",
    "fzn_disjunctive([x, 0], [i, 2])": "disjunctive([x, 0], [i, 2])",
    "fzn_disjunctive_strict([x, 0], [i, 2])": "disjunctive_strict([x, 0], [i, 2])",
    "facet_disjunctive_opt([a, true], [x, 0], [i, 2])": "a -> disjunctive([x, 0], [i, 2])",
    "facet_disjunctive_strict_opt([a, true], [x, 0], [i, 2])":
        "a -> disjunctive_strict([x, 0], [i, 2])",
    "fzn_diffn([x, 0], [y, 0], [i, 2], [1, 2])": "diffn([x, 0], [y, 0], [i, 2], [1, 2])",
    "fzn_diffn_nonstrict([x, 0], [y, 0], [i, 2], [1, 2])":
        "diffn_nonstrict([x, 0], [y, 0], [i, 2], [1, 2])",
    "facet_all_different([x, y, 1], {0})": "alldifferent_except_0([x, y, 1])",
    "facet_diffn([x, 0], [y, 0], [i, 2], [1, 2])": "diffn([x, 0], [y, 0], [i, 2], [1, 2])",
    "facet_diffn_nonstrict([x, 0], [y, 0], [i, 2], [1, 2])":
        "diffn_nonstrict([x, 0], [y, 0], [i, 2], [1, 2])",
    "facet_signed_cumulative([a, true], [x, 0], [2, 1], [y, 2], 1)":
        "a /\\ x in -1..0 /\\ y <= -1",
    "facet_sorting([x, 0], [i, j], [y, z])":
        "{i, j} = 1..2 /\\ y <= z /\\ [y, z][i] = x /\\ [y, z][j] = 0",
    "facet_cost_automaton([x, y], [1, 2, 2, 1, 1, -1, 2, 2, 1], [{0}, 1..2, {-1}], 1, {2}, i)":
        "(x = 0 /\\ y = -1 /\\ i = 3) \\/ (x > 0 /\\ y = 0 /\\ i = 1)",
    "facet_image([x, y], t)": "{x, y} = t",
    "facet_distinct_sets([s, t, {}])": "all_different([s, t, {}])",
    "facet_connected([2, 1], [a, b], [c], [2], i)":
        "if c then a /\\ b /\\ i >= 2 else a != b endif",
    "facet_reachable([2, 1], [a, b], [c], [], 0, i)":
        "if c then a /\\ b /\\ i = 2 else a != b /\\ i = 1 + b endif",
    "facet_rooted([1, 2, 3, 3], [a, true, true], [b, c])": "c /\\ not a /\\ not b",
    "facet_forest([5, 7, 5, 7, 9, 9], [a, b, c])": "not (a /\\ b /\\ c)",
    "facet_dag([5, 7, 5, 7, 5, 7], [a, b, c])": "not (b /\\ (a \\/ c))",
}

# These bare names may take the Boolean too.
BARE = ("bool_and", "bool_or", "bool_xor", "array_bool_and", "array_bool_or", "array_bool_xor")

PLAIN = {
    "float_times(fx, fy, fz)": "x * y = z",
    "float_div(fx, fy, fz)": "x / y = z",
    "float_pow(fx, 2.0, fz)": "pow(x, 2.0) = z",
    "float_abs(fx, fy)": "abs(x) = y",
    "float_min(fx, fy, fz)": "min(x, y) = z",
    "float_max(fx, fy, fz)": "max(x, y) = z",
    "array_float_minimum(fz, [fx, fy, 1.0])": "z = min([x, y, 1])",
    "array_float_maximum(fz, [fx, fy, 1.0])": "z = max([x, y, 1])",
    "int2float(y, hx)": "int2float(y) = x / 2",
    "float_floor(hx, y)": "floor(x / 2) = y",
    "float_ceil(hx, y)": "ceil(x / 2) = y",
    "float_round(hx, y)": "round(x / 2) = y",
    "array_float_element(x, [2.0, -1.0], fy)": "[2, -1][x] = y",
    "array_var_float_element(x, [fz, 1.0], fy)": "[z, 1][x] = y",
    "array_var_float_element_nonshifted(x, [fz, 1.0], fy)": "[z, 1][x] = y",
    "array_var_float_element_nonshifted(x, -1, [fz, 1.0], fy)": "array1d(-1..0, [z, 1])[x] = y",
    "array_var_float_element2d_nonshifted(x, y, -1..0, 1..2, [0.0, 1.0, 2.0, fx], fz)":
        "array2d(-1..0, 1..2, [0, 1, 2, x])[x, y] = z",
}

# Each float_NAME is MiniZinc's NAME.
FUNCTIONS = ("sqrt", "exp", "ln", "log2", "log10", "sin", "cos", "tan", "asin", "acos", "atan",
             "sinh", "cosh", "tanh", "asinh", "acosh", "atanh")
