"""A call of each global of the standard library, beside its meaning in Python.

The parameters of a meaning name the variables that the call uses. A third item is the first version
of MiniZinc that has the call.
"""

from itertools import combinations, product

import subgraphs as g

NEW = (2, 10)


def subsets(*universe):
    return [frozenset(part) for n in range(len(universe) + 1) for part in combinations(universe, n)]


def array(length, kind, values):
    return f"array[1..{length}] of var {kind}", list(product(values, repeat=length))


# The declaration and the values of each variable. None is absent.
VARIABLES = {
    **dict.fromkeys("xy", array(3, "1..3", (1, 2, 3))),
    **dict.fromkeys("pq", array(2, "0..2", (0, 1, 2))),
    **dict.fromkeys("ij", ("var 1..3", (1, 2, 3))),
    **dict.fromkeys("st", ("var set of 1..3", subsets(1, 2, 3))),
    **dict.fromkeys("ac", array(3, "bool", (False, True))),
    **dict.fromkeys("uv", array(2, "set of 1..2", subsets(1, 2))),
    "n": ("var 0..3", (0, 1, 2, 3)),
    "k": ("var 3..4", (3, 4)),
    "m": array(4, "0..1", (0, 1)),
    "e": array(4, "bool", (False, True)),
    "w": array(3, "set of 1..2", subsets(1, 2)),
    "o": array(3, "opt 1..3", (None, 1, 2, 3)),
    "r": array(2, "opt 1..2", (None, 1, 2)),
    "z": ("var opt 1..2", (None, 1, 2)),
}

# Floats with few values, and a square matrix.
FX, FP, FQ = (f"[int2float(each) | each in {name}]" for name in "xpq")
FI = "int2float(i)"
M = "array2d(1..2, 1..2, m)"

ARCS, WEIGHTS = [(1, 2), (2, 3), (3, 1), (2, 1)], [1, 2, 3, 2]
GRAPH = "[1, 2, 3, 2], [2, 3, 1, 1]"
SIZED, WEIGHTED = f"3, 4, {GRAPH}", f"3, 4, {GRAPH}, {WEIGHTS}"
# No 1 follows a 2, over the symbols 1 and 2.
AUTOMATON = "2, 2, [|1, 2|0, 2|], 1, {1, 2}"
# The words 1 1, 2 0 and 2 2.
DIAGRAM = "3, [1, 2, 2], 4, [1, 1, 2, 3], [{1}, {2}, {1}, {0, 2}]"
SHAPES = "2, [|1, 1|2, 1|], [|0, 0|0, 0|], [{1}, {2}], [|p[1], 0|p[2], q[1]|]"


def distinct(items):
    return len(set(items)) == len(items)


def present(items):
    return [item for item in items if item is not None]


def chain(items, holds):
    return all(map(holds, items, items[1:]))


def listed(sets):
    """Sets compare as sorted lists."""
    return [sorted(each) for each in sets]


def rising(items):
    return list(items) == sorted(items)


def strictly(items):
    return chain(list(items), lambda a, b: a < b)


def apart(tasks, is_strict=True):
    """Each task is a list of (start, size), one for each axis."""
    return all(any(s + d <= t or t + f <= s or not is_strict and 0 in (d, f)
                   for (s, d), (t, f) in zip(first, second))
               for first, second in combinations(tasks, 2))


def line(starts, sizes):
    return [[task] for task in zip(starts, sizes) if task[0] is not None]


def loads(starts, durations, uses):
    """At each time at which a task runs."""
    tasks = [task for task in zip(starts, durations, uses) if task[0] is not None]
    running = ([use for s, d, use in tasks if s <= t < s + d] for t in range(8))
    return [sum(each) for each in running if each]


def weigh(bins, bin):
    return sum(weight for place, weight in zip(bins, (1, 2, 1)) if place == bin)


def precedes(before, after, items):
    return after not in items or before in items[:items.index(after)]


def set_precedes(sets):
    return precedes(frozenset({1}), frozenset({2}), sets)


def is_cycle(successors):
    """Those that are not their own."""
    arcs = [(i, x) for i, x in enumerate(successors, 1) if x != i]
    return distinct(successors) and all(len(g.reached(i, arcs)) == len(arcs) for i, _ in arcs)


def spans(z, n, starts, durations):
    tasks = [(s, s + d) for s, d in zip(starts, durations) if s is not None]
    if not tasks:
        return z is None and n == 0
    return z == min(s for s, _ in tasks) and z + n == max(end for _, end in tasks)


def part(a, e):
    return set(g.chosen((1, 2, 3), a)), g.chosen(ARCS, e)


def weight(e):
    return sum(g.chosen(WEIGHTS, e))


def order(items):
    return tuple(i for _, i in sorted(zip(items, (1, 2, 3))))


def is_word(x):
    return rising(x) and 3 not in x


def rows(m):
    return m[:2], m[2:]


def columns(m):
    return m[::2], m[1::2]


def written(items, places, values):
    return tuple(dict([*enumerate(items, 1), *zip(places, values)]).values())


def shapes_apart(p, q, i):
    return apart([[(p[0], 1), (0, 1)], [(p[1], i), (q[0], 1)]])


def counts(items, q):
    return (items.count(1), items.count(2)) == q


CALLS = [
    ("all_different(x)", lambda x: distinct(x)),
    ("all_different(w)", lambda w: distinct(w)),
    ("all_different(o)", lambda o: distinct(present(o))),
    ("all_different_except(x, {2})", lambda x: distinct([v for v in x if v != 2])),
    ("all_different_except_0(p)", lambda p: distinct([v for v in p if v])),
    ("symmetric_all_different(x)", lambda x: all(x[v - 1] == i for i, v in enumerate(x, 1))),
    ("all_disjoint(w)", lambda w: distinct([v for each in w for v in each])),
    ("disjoint(s, t)", lambda s, t: not s & t),
    ("partition_set(w, 1..2)", lambda w: sorted(v for each in w for v in each) == [1, 2]),
    ("at_most1(w)", lambda w: w.count({1, 2}) < 2),
    ("all_equal(x)", lambda x: len(set(x)) == 1),
    ("all_equal(w)", lambda w: len(set(w)) == 1),
    ("nvalue(n, x)", lambda n, x: len(set(x)) == n),
    ("nvalue(n, o)", lambda n, o: len(set(present(o))) == n, NEW),

    ("among(n, x, {1, 3})", lambda n, x: 3 - x.count(2) == n),
    ("at_least(2, x, 1)", lambda x: x.count(1) >= 2),
    ("at_least(2, w, {1})", lambda w: w.count({1}) >= 2),
    ("at_most(1, x, 1)", lambda x: x.count(1) <= 1),
    ("at_most(1, w, {1})", lambda w: w.count({1}) <= 1),
    ("exactly(1, x, 1)", lambda x: x.count(1) == 1),
    ("exactly(1, w, {1})", lambda w: w.count({1}) == 1),
    ("count(x, i, n)", lambda x, i, n: x.count(i) == n),
    ("count_eq(x, i, n)", lambda x, i, n: n == x.count(i)),
    ("count_neq(x, i, n)", lambda x, i, n: n != x.count(i)),
    ("count_leq(x, 1, n)", lambda x, n: n <= x.count(1)),
    ("count_lt(x, 1, n)", lambda x, n: n < x.count(1)),
    ("count_geq(x, 1, n)", lambda x, n: n >= x.count(1)),
    ("count_gt(x, 1, n)", lambda x, n: n > x.count(1)),
    ("distribute(q, [i, 2], x)", lambda q, i, x: q == (x.count(i), x.count(2))),
    ("global_cardinality(x, [1, 2], q)", lambda x, q: counts(x, q)),
    ("global_cardinality(o, [1, 2], q)", lambda o, q: counts(o, q), NEW),
    ("global_cardinality(w, [1, 2], q)", lambda w, q: counts([v for s in w for v in s], q), NEW),
    ("global_cardinality(x, [1], [1], [2])", lambda x: x.count(1) in (1, 2)),
    ("global_cardinality_closed(x, [1, 2], q)", lambda x, q: counts(x, q) and 3 not in x),
    ("global_cardinality_closed(x, [1, 2], [1, 0], [2, 2])", lambda x: set(x) == {1, 2}),
    ("global_cardinality_low_up(x, [1], [1], [2])", lambda x: x.count(1) in (1, 2)),
    ("global_cardinality_low_up_closed(x, [1, 2], [1, 0], [2, 2])", lambda x: set(x) == {1, 2}),
    ("sliding_sum(3, 4, 2, x)", lambda x: chain(x, lambda a, b: a + b in (3, 4))),
    ("sliding_among(1, 1, 2, x, {1})", lambda x: chain(x, lambda a, b: (a == 1) != (b == 1)), NEW),
    ("sum_pred(i, [{1}, {1, 2}, {}], [1, 2], n)", lambda i, n: n == (1, 3, 0)[i - 1]),
    ("sum_set([3, 1], [1, 2], s, n)", lambda s, n: n == (3 in s) + 2 * (1 in s)),
    ("knapsack([1, 2], [2, 1], p, n, i)",
     lambda p, n, i: (n, i) == (p[0] + 2 * p[1], 2 * p[0] + p[1])),
    ("bin_packing(2, x, [1, 2, 1])", lambda x: max(weigh(x, b) for b in x) <= 2),
    ("bin_packing(2, o, [1, 2, 1])", lambda o: all(weigh(o, b) <= 2 for b in present(o)), NEW),
    ("bin_packing_capa([3, 1], x, [1, 2, 1])", lambda x: 3 not in x and weigh(x, 2) == 1),
    ("bin_packing_load(q, x, [1, 2, 1])", lambda q, x: q == (weigh(x, 1), weigh(x, 2)) == (2, 2)),
    ("bin_packing_load(q, r, [1, 2])", lambda q, r: q == (weigh(r, 1), weigh(r, 2)), NEW),
    ("network_flow([|1, 2|2, 1|], [1, -1], p)", lambda p: p[0] - p[1] == 1),
    ("network_flow_cost([|1, 2|2, 1|], [1, -1], [1, 1], p, n)",
     lambda p, n: p[0] - p[1] == 1 and n == sum(p)),

    ("element(i, x, j)", lambda i, x, j: x[i - 1] == j),
    ("element(i, w, s)", lambda i, w, s: w[i - 1] == s),
    ("member(p, n)", lambda p, n: n in p),
    ("member(s, n)", lambda s, n: n in s),
    ("member(u, s)", lambda u, s: s in u),
    (f"member({FP}, {FI})", lambda p, i: i in p),
    ("minimum(i, x)", lambda i, x: i == min(x)),
    ("maximum(i, x)", lambda i, x: i == max(x)),
    (f"maximum({FI}, {FX})", lambda i, x: i == max(x)),
    ("minimum_arg(x, i)", lambda x, i: i == x.index(min(x)) + 1),
    ("maximum_arg(x, i)", lambda x, i: i == x.index(max(x)) + 1),
    ("arg_val(p ++ [2], 2) = i", lambda p, i: i == (*p, 2).index(2) + 1, NEW),
    ("inverse(x, y)", lambda x, y: distinct(x) and y == order(x)),
    ("inverse(r, [z, <>])", lambda r, z: r == tuple(1 if z == i else None for i in (1, 2)), NEW),
    ("inverse_in_range(p, q)", lambda p, q: all((p[i] == j + 1) == (q[j] == i + 1)
                                                for i in (0, 1) for j in (0, 1))),
    ("inverse_set(u, v)", lambda u, v: all((j in u[i - 1]) == (i in v[j - 1])
                                           for i in (1, 2) for j in (1, 2))),
    ("int_set_channel(p, u)",
     lambda p, u: 0 not in p and u == tuple({i for i in (1, 2) if p[i - 1] == j} for j in (1, 2))),
    ("link_set_to_booleans(s, a)", lambda s, a: s == set(g.chosen((1, 2, 3), a))),
    ("range(x, s, t)", lambda x, s, t: t == {x[i - 1] for i in s}),
    ("roots(x, s, t)", lambda x, s, t: s == {i for i, v in enumerate(x, 1) if v in t}),
    ("write(p, i, 2, q)", lambda p, i, q: q == written(p, [i], [2])[:2]),
    ("writes(p, [i], [2], q)", lambda p, i, q: q == written(p, [i], [2])),
    ("writes_seq(p, [i, 1], [2, 0], q)", lambda p, i, q: q == written(p, [i, 1], [2, 0])[:2]),

    ("increasing(x)", lambda x: rising(x)),
    ("increasing(a)", lambda a: rising(a)),
    ("increasing(o)", lambda o: rising(present(o)), NEW),
    ("increasing(w)", lambda w: rising(listed(w))),
    (f"increasing({FX})", lambda x: rising(x)),
    ("decreasing(x)", lambda x: rising(x[::-1])),
    ("strictly_increasing(x)", lambda x: strictly(x)),
    ("strictly_increasing(o)", lambda o: strictly(present(o))),
    ("strictly_decreasing(x)", lambda x: strictly(x[::-1])),
    ("sort(x, y)", lambda x, y: list(y) == sorted(x)),
    ("arg_sort(x, y)", lambda x, y: y == order(x)),
    (f"arg_sort({FX}, y)", lambda x, y: y == order(x)),
    ("lex_less(p, q)", lambda p, q: p < q),
    ("lex_less(a, c)", lambda a, c: a < c),
    ("lex_less(u, v)", lambda u, v: listed(u) < listed(v)),
    (f"lex_less({FP}, {FQ})", lambda p, q: p < q),
    ("lex_lesseq(p, q)", lambda p, q: p <= q),
    ("lex_greater(p, q)", lambda p, q: p > q),
    ("lex_greatereq(p, q)", lambda p, q: p >= q),
    (f"lex2({M})", lambda m: rising(rows(m)) and rising(columns(m))),
    (f"lex2_strict({M})", lambda m: strictly(rows(m)) and strictly(columns(m))),
    (f"strict_lex2({M})", lambda m: strictly(rows(m)) and strictly(columns(m))),
    (f"lex_chain_less({M})", lambda m: strictly(columns(m))),
    (f"lex_chain_lesseq({M})", lambda m: rising(columns(m))),
    (f"lex_chain_greater({M})", lambda m: strictly(columns(m)[::-1])),
    (f"lex_chain_greatereq({M})", lambda m: rising(columns(m)[::-1])),
    (f"lex_chain_lesseq_orbitope({M}, 2)", lambda m: rising(columns(m)) and (1, 1) not in rows(m)),
    (f"lex_chain_greatereq_orbitope({M}, 2)",
     lambda m: rising(columns(m)[::-1]) and (1, 1) not in rows(m)),
    ("var_perm_sym(p, [|1, 2|2, 1|])", lambda p: rising(p), NEW),
    (f"var_sqr_sym({M})", lambda m: all(
        m <= (*first[::step], *second[::step]) for halves in (rows(m), columns(m))
        for first, second in (halves, halves[::-1]) for step in (1, -1)), NEW),
    ("value_precede(1, 2, x)", lambda x: precedes(1, 2, x)),
    ("value_precede(1, 2, o)", lambda o: precedes(1, 2, o)),
    ("value_precede(1, 2, w)", lambda w: set_precedes(w)),
    ("value_precede_chain([3, 1, 2], x)", lambda x: precedes(3, 1, x) and precedes(1, 2, x)),
    ("value_precede_chain([1, 2], o)", lambda o: precedes(1, 2, o)),
    ("value_precede_chain([1, 2], w)", lambda w: set_precedes(w)),
    ("seq_precede_chain(x)", lambda x: precedes(1, 2, x) and precedes(2, 3, x)),
    ("seq_precede_chain(w)", lambda w: w[0] == {1} and all(w)),

    ("table(p, [|0, 2|1, 1|])", lambda p: p in [(0, 2), (1, 1)]),
    ("table(a, [|true, false, true|false, false, true|])", lambda a: a[1:] == (False, True)),
    ("table(r, [|1, <>|2, 1|])", lambda r: r[0] != 2 or r[1] != 2),
    (f"regular(x, {AUTOMATON})", lambda x: is_word(x)),
    ('regular(x, "1* 2*")', lambda x: is_word(x)),
    ("regular_nfa(x, 2, 2, [|{1, 2}, {}|{}, {2}|], 1, {2})", lambda x: is_word(x) and x[0] == 1),
    (f"cost_regular(x, {AUTOMATON}, [|0, 2|0, 1|], n)",
     lambda x, n: is_word(x) and n == x.count(2) + (2 in x)),
    (f"mdd(p, {DIAGRAM}, [2, 3, 0, 0])", lambda p: p in [(1, 1), (2, 0), (2, 2)]),
    (f"mdd_nondet(p, {DIAGRAM}, [2, 3, 0, 0])", lambda p: p in [(1, 1), (2, 0), (2, 2)]),
    (f"cost_mdd(p, {DIAGRAM}, [1, 0, 2, 1], [2, 3, 0, 0], n)",
     lambda p, n: (*p, n) in [(1, 1, 3), (2, 0, 1), (2, 2, 1)]),
    (f"piecewise_linear({FI}, int2float(n), [0.0, 1.0, 2.5], [0.0, 2.0, 0.5])",
     lambda i, n: (i, n) in [(1, 2), (2, 1)]),
    (f"piecewise_linear({FI}, int2float(n), [0.0, 3.0], [1.0, 4.0], [1.0, 0.0], [2.0, 1.0])",
     lambda i, n: (i, n) in [(1, 2), (3, 0)]),
    (f"neural_net([{FI}], [1], [int2float(n)], [2], [0.0, -2.0], [2.0, 0.0], [1, 1], [1, 1], "
     "NT_RELU)",
     lambda i, n: n == 2 * i - 2),

    ("disjunctive(x, [1, 1, n])", lambda x, n: apart(line(x, (1, 1, n)), False)),
    ("disjunctive(o, [1, 2, 0])", lambda o: apart(line(o, (1, 2, 0)), False)),
    ("disjunctive_strict(x, [1, 2, n])", lambda x, n: apart(line(x, (1, 2, n)))),
    ("disjunctive_strict(o, [1, 2, 0])", lambda o: apart(line(o, (1, 2, 0)))),
    ("cumulative(x, [2, 1, 2], [1, 2, 1], n)",
     lambda x, n: max(loads(x, (2, 1, 2), (1, 2, 1))) <= n),
    ("cumulative(o, [2, 1, 2], [1, 2, 1], n)",
     lambda o, n: max(loads(o, (2, 1, 2), (1, 2, 1)), default=0) <= n),
    ("cumulatives(x, [2, 1, 2], [2, 1, -1], [1, i, 1], [1, 0, 1], true)",
     lambda x, i: i != 2 and max(loads(x, (2, i == 1, 2), (2, 1, -1))) <= 1, NEW),
    ("cumulatives(o, [2, 1, 2], [1, 2, 1], [1, 1, 1], [2], false)",
     lambda o: min(loads(o, (2, 1, 2), (1, 2, 1)), default=2) >= 2, NEW),
    ("span(z, n, r, [1, 2])", lambda z, n, r: spans(z, n, r, (1, 2))),
    ("alternative(z, n, r, [1, 2])", lambda z, n, r: None in r and spans(z, n, r, (1, 2))),
    ("diffn(p, q, [2, n], [2, 1])",
     lambda p, q, n: apart([[(p[0], 2), (q[0], 2)], [(p[1], n), (q[1], 1)]])),
    ("diffn_nonstrict(p, q, [2, n], [2, 1])",
     lambda p, q, n: apart([[(p[0], 2), (q[0], 2)], [(p[1], n), (q[1], 1)]], False)),
    ("diffn_k(array2d(1..2, 1..1, p), [|2|n|])", lambda p, n: apart(line(p, (2, n)))),
    ("diffn_nonstrict_k(array2d(1..2, 1..1, p), [|2|n|])",
     lambda p, n: apart(line(p, (2, n)), False)),
    ("geost_nonoverlap_k(p, [2, 1], q, [1, 2])",
     lambda p, q: apart([[(p[0], 2), (p[1], 1)], [(q[0], 1), (q[1], 2)]])),
    (f"geost({SHAPES}, [1, min(i, 2)])", lambda p, q, i: shapes_apart(p, q, min(i, 2))),
    (f"geost_bb({SHAPES}, [1, 2], [0, 0], [3, 2])",
     lambda p, q: shapes_apart(p, q, 2) and p[1] < 2 and q[0] < 2),
    (f"geost_smallest_bb({SHAPES}, [1, 2], [0, 0], [3, 2])",
     lambda p, q: q[0] == 1 and p in [(0, 1), (2, 0)]),

    ("circuit(x)", lambda x: x in [(2, 3, 1), (3, 1, 2)]),
    ("circuit(o)", lambda o: all(v != i for i, v in enumerate(o, 1))
     and is_cycle([v or i for i, v in enumerate(o, 1)])),
    ("subcircuit(x)", lambda x: is_cycle(x)),
    (f"subgraph({GRAPH}, a, e)", lambda a, e: g.subgraph(*part(a, e))),
    (f"connected({GRAPH}, a, e)", lambda a, e: g.connected(*part(a, e))),
    (f"dconnected({GRAPH}, a, e)", lambda a, e: g.dconnected(*part(a, e))),
    (f"dag({GRAPH}, a, e)", lambda a, e: g.dag(*part(a, e))),
    *((f"{holds.__name__}({graph}, i, a, e)", lambda i, a, e, holds=holds: holds(*part(a, e), i))
      for holds in (g.reachable, g.dreachable, g.tree, g.dtree) for graph in (GRAPH, SIZED)),
    *((f"{holds.__name__}({graph}, 2, i, a, e)",
       lambda i, a, e, holds=holds: holds(*part(a, e), 2, i))
      for holds in (g.path, g.dpath) for graph in (GRAPH, SIZED)),
    *((f"bounded_{holds.__name__}({graph}, 1, 3, a, e, k)",
       lambda a, e, k, holds=holds: holds(*part(a, e), 1, 3) and weight(e) == k)
      for holds in (g.path, g.dpath) for graph in (f"{GRAPH}, {WEIGHTS}", WEIGHTED)),
    (f"steiner({WEIGHTED}, a, e, k)", lambda a, e, k: g.steiner(*part(a, e)) and weight(e) == k),
    (f"dsteiner({WEIGHTED}, 2, a, e, k)",
     lambda a, e, k: g.dtree(*part(a, e), 2) and weight(e) == k),
    (f"weighted_spanning_tree({WEIGHTED}, e, k)",
     lambda e, k: g.steiner(*part([1] * 3, e)) and weight(e) == k),
    (f"d_weighted_spanning_tree({WEIGHTED}, i, e, k)",
     lambda i, e, k: g.dtree(*part([1] * 3, e), i) and weight(e) == k),
]
