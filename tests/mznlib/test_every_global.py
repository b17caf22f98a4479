"""Every global of the standard library, plain, negated and reified, has the solutions of its
meaning. So has each predicate of the files that stand in for other solvers'."""

import inspect
import json
import re
import unittest
from itertools import product

from every_global import CALLS, VARIABLES, WEIGHTED, apart, line, loads, part, weight
from minizinc import LIBRARY, MiniZinc, includes, standard_library, version
from subgraphs import steiner

OTHER_NAMES = {"alldifferent", "alldifferent_except", "alldifferent_except_0", "atleast", "atmost",
               "atmost1", "lex_leq", "lex_lt", "lex_chain", "cumulatives_helper",
               "strictly_increasing_reif", "strictly_decreasing_reif"}
COSTS = "[0, 1, 0, 1, 0, 1, 1, 2, 0]"
TOURS = {(2, 3, 1): (1, 1, 1), (3, 1, 2): (0, 1, 2)}


def picked(s, w):
    return [w[i - 1] for i in s]


FOREIGN_CALLS = [
    ("gecode_array_set_element_intersect(s, w, {1})",
     lambda s, w: bool(s) and frozenset.intersection(*picked(s, w)) == {1}),
    ("gecode_array_set_element_intersect_in(s, w, {1}, {1})",
     lambda s, w: all(1 in each for each in picked(s, w))),
    ("gecode_array_set_element_partition(s, w, 1..2)",
     lambda s, w: sorted(v for each in picked(s, w) for v in each) == [1, 2]),
    ("among_seq(x, {1, 3}, 2, 1, 1)", lambda x: (x[0] == 2) != (x[1] == 2) != (x[2] == 2)),
    ("gecode_among_seq_int(x, {1}, 3, 2, 3)", lambda x: x.count(1) >= 2),
    ("gecode_among_seq_bool(a, false, 2, 0, 1)", lambda a: a[1] or a[0] and a[2]),
    (f"circuit_cost({COSTS}, x, n)", lambda x, n: x in TOURS and sum(TOURS[x]) == n),
    (f"circuit_cost_array({COSTS}, x, [n, 1, i], 3)", lambda x, n, i: TOURS.get(x) == (n, 1, i)),
    (f"gecode_circuit_cost({COSTS}, [v - 1 | v in x], 3)",
     lambda x: x in TOURS),
    (f"gecode_circuit_cost_array({COSTS}, [v - 1 | v in x], [n, 1, i], 3)",
     lambda x, n, i: TOURS.get(x) == (n, 1, i)),
    ("gecode_schedule_unary(p, [2, 1])", lambda p: apart(line(p, (2, 1)))),
    ("gecode_schedule_unary_optional(x, [2, 1, 1], a)",
     lambda x, a: apart(line([v if on else None for v, on in zip(x, a)], (2, 1, 1)))),
    ("gecode_schedule_cumulative_optional(x, [2, 1, 2], [1, 2, 1], a, 2)",
     lambda x, a: max(loads(x, (2, 1, 2), (a[0], 2 * a[1], a[2]))) <= 2),
    (f"chuffed_minimal_spanning_tree({WEIGHTED}, a, e, k)",
     lambda a, e, k: steiner(*part(a, e)) and weight(e) == k),
]


def read_value(value):
    if isinstance(value, list):
        return tuple(map(read_value, value))
    if isinstance(value, dict):
        return frozenset(v for run in value["set"]
                         for v in (range(run[0], run[1] + 1) if isinstance(run, list) else [run]))
    return value


def predicates_in(path):
    return set(re.findall(r"^predicate (?!fzn_|facet_)(\w+)", path.read_text(), re.MULTILINE))


def called_in(calls):
    return {call.split("(")[0] for call, *_ in calls}


class EveryGlobalTest(unittest.TestCase):
    def solutions(self, minizinc, model, names):
        done = minizinc.run(model, "-a", "--verify", "--output-mode", "json")
        if "compiled without built-in Gecode" in done.stderr:
            self.skipTest("this MiniZinc cannot read a regular expression")
        *texts, ending = done.stdout.split("----------\n")
        self.assertTrue(done.returncode == 0 and ending == "==========\n", ending + done.stderr)
        return {tuple(read_value(solution[name]) for name in names)
                for solution in map(json.loads, texts)}

    def check(self, header, calls):
        with MiniZinc() as minizinc:
            for call, holds, *since in calls:
                if since and version() < since[0]:
                    continue
                names = [name for name in inspect.signature(holds).parameters if name in VARIABLES]
                head = header + "".join(f"{VARIABLES[name][0]}: {name};" for name in names)
                truths = {values: bool(holds(*values))
                          for values in product(*(VARIABLES[name][1] for name in names))}
                self.assertEqual(set(truths.values()), {False, True}, call)
                for context, extra, expected in [
                        (f"constraint {call};", [], {v for v in truths if truths[v]}),
                        (f"constraint not ({call});", [], {v for v in truths if not truths[v]}),
                        (f"var bool: b; constraint b <-> ({call});", ["b"],
                         {(*v, truth) for v, truth in truths.items()})]:
                    with self.subTest(context):
                        found = self.solutions(minizinc, head + context, names + extra)
                        self.assertFalse(found != expected, f"lost {list(expected - found)[:2]}, "
                                                            f"wrong {list(found - expected)[:2]}")

    def test_the_standard_globals(self):
        self.check('include "globals.mzn";', CALLS)

    def test_those_of_other_solvers(self):
        self.check('include "gecode.mzn"; include "chuffed.mzn";', FOREIGN_CALLS)

    def test_none_is_left_out(self):
        standard = standard_library()
        files = includes((standard / "globals.mzn").read_text())
        defined = set().union(*(predicates_in(standard / name) for name in files))
        self.assertGreater(len(defined), 100)
        self.assertEqual(defined - OTHER_NAMES - called_in(CALLS), set())
        foreign = predicates_in(LIBRARY / "gecode.mzn") | predicates_in(LIBRARY / "chuffed.mzn")
        self.assertEqual(foreign, called_in(FOREIGN_CALLS))
