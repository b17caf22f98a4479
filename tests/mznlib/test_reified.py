"""Reified calls that the standard library refuses or gets wrong, against answers known here."""
import itertools
import unittest

from minizinc import MiniZinc, version


class ReifiedTest(unittest.TestCase):
    def assert_holds_for(self, include, first, length, call, holds):
        """`x` is an array over 0..2 that starts at `first`, and `holds` takes its values."""
        with MiniZinc() as minizinc:
            outcome = minizinc.enumerate(
                f'include "{include}.mzn"; array[{first}..{first + length - 1}] of var 0..2: x;'
                f'var bool: b; constraint b <-> {call}; output ["\\([v | v in x]) \\(b)"];')
        self.assertEqual(outcome.solutions,
                         {f"{list(word)} {str(holds(word)).lower()}\n"
                          for word in itertools.product(range(3), repeat=length)}, outcome.errors)
        return outcome.flatzinc

    def test_regular_wherever_the_rows_start(self):
        for name, symbols, first, rows in [("regular", 2, 1, "1..3"), ("fzn_regular", 2, 1, "2..4"),
                                           ("regular", "0..1", 0, "1..3"),
                                           ("fzn_regular_set", "0..1", 0, "5..7")]:
            with self.subTest(name=name, rows=rows):
                moves = f"array2d({rows}, {first}..{first + 1}, [2, 0, 0, 3, 0, 0])"
                self.assert_holds_for(
                    "regular", 0, 2, f"{name}(x, 3, {symbols}, {moves}, 1, {{3}})",
                    lambda word: word == (first, first + 1))

    def test_table_wherever_the_columns_start(self):
        for length in 1, 2, 6:
            rows = [(2,) * length, (0, 1, 1, 2, 0, 1)[:length]]
            with self.subTest(length=length):
                self.assert_holds_for(
                    "table", 0, length,
                    f"table(x, array2d(3..4, 0..{length - 1}, {list(sum(rows, ()))}))",
                    lambda word: word in rows)

    def test_diagrams_wherever_the_word_starts(self):
        for name in "mdd", "mdd_nondet":
            with self.subTest(name):
                self.assert_holds_for(
                    name, 0, 2, f"{name}(x, 3, [1, 2, 2], 4, [1, 1, 2, 3], "
                    "[{0}, {1}, {2}, {0, 1}], [2, 3, 0, 0])",
                    lambda word: word in [(0, 2), (1, 0), (1, 1)])

    def test_a_diagram_that_accepts_no_word(self):
        for name in "mdd", "mdd_nondet":
            with self.subTest(name):
                self.assert_holds_for(
                    name, 1, 1, f"{name}([x[1], 2], 3, [1, 2, 2], 4, [1, 1, 2, 3], "
                    "[{0, 1, 2}, {}, {1}, {0, 2}], [2, 3, 0, 0])", lambda word: False)

    def test_arg_min_and_arg_max(self):
        for end in min, max:
            for kind, item, key in [("int", "v", int), ("bool", "v > 0", bool),
                                    ("float", "int2float(v)", float)]:
                with self.subTest(end=end.__name__, kind=kind):
                    self.assert_holds_for(
                        f"arg_{end.__name__}", -1, 3,
                        f"{end.__name__}imum_arg(array1d(-1..1, [{item} | v in x]), 0)",
                        lambda word: end(range(3), key=lambda i: key(word[i])) == 1)

    def test_counts_that_the_domains_decide(self):
        for name, arguments, holds in [
                ("at_most", "3, x, 1", True), ("at_least", "3, x, 1", False),
                ("exactly", "1, x, 7", False), ("nvalue", "0, x[1..0]", True),
                ("partition_set", "[{v} | v in 1..0], {}", True)]:
            with self.subTest(name):
                self.assert_holds_for(name, 1, 2, f"{name}({arguments})", lambda _: holds)

    def test_iffall(self):
        self.assert_holds_for("count", 0, 3, "iffall([v = 1 | v in x])",
                              lambda word: word.count(1) % 2 == 0)

    def test_comparisons_as_arguments_under_a_disjunction(self):
        some, others = "[v = 1 | v in x]", "[v > 0 | v in x]"
        ring = "[1, 2, 3], [2, 3, 1]"
        calls = [f"connected({ring}, {others}, {some})", f"dconnected({ring}, {others}, {some})",
                 f"dreachable({ring}, 1, {others}, {some})", f"tree({ring}, 1, {others}, {some})",
                 f"dag({ring}, {others}, {some})", f"xorall({some})", f"iffall({some})",
                 f"{some}[x[1] + 1] = {others}[x[2] + 1]", f"member({others}, false)",
                 f"table({some}, [| false, true, false | true, true, false |])",
                 f"increasing({some})", f"lex_less({others}, {some})", f"arg_max({some}) = 2",
                 f"arg_min({others}) = 2", f"among_seq({some}, true, 2, 0, 1)",
                 f"gecode_schedule_unary_optional([0, 0, 1], [1, 1, 1], {some})",
                 f"gecode_schedule_cumulative_optional([0, 0, 1], [2, 1, 1], [1, 1, 1], {some}, 1)"]
        if version() >= (2, 10):
            calls.append("cumulatives([1, 1, 1], [1, 1, 1], [1, 1, 1], [v + 1 | v in x], "
                         "[0, 1, 2], true)")
        start = ('include "globals.mzn"; include "gecode.mzn"; array[1..3] of var 0..2: x;'
                 'var bool: excused; var bool: b; output ["\\(x) \\(excused)"];')
        with MiniZinc() as minizinc:
            for call in calls:
                with self.subTest(call):
                    half, whole = (minizinc.enumerate(f"{start} constraint {constraint};")
                                   for constraint in (f"excused \\/ {call}",
                                                      f"(b <-> {call}) /\\ (excused \\/ b)"))
                    self.assertGreaterEqual(len(whole.solutions or ()), 27, whole.errors)
                    self.assertEqual(half.solutions, whole.solutions)

    def test_long_calls_are_left_whole(self):
        """All but the first two items are fixed, and clash only with a 2."""
        starts, ones = f"x ++ {list(range(2, 24))}", [1] * 24
        for name, arguments, native in [
                ("all_different", starts, "facet_all_different"),
                ("all_different", f"[{{v}} | v in {starts}]", "facet_distinct_sets"),
                ("disjunctive", f"{starts} ++ [1], {ones + [0]}", "facet_disjunctive_opt"),
                ("disjunctive_strict", f"{starts}, {ones}", "facet_disjunctive_strict_opt"),
                ("cumulative", f"{starts} ++ [30, 30], {ones + [1, 1]}, {[2] * 24 + [1, 1]}, 2",
                 "facet_cumulative_opt"),
                ("diffn", f"{starts}, {ones}, {ones}, {ones}", "facet_diffn"),
                ("diffn_nonstrict", f"{starts}, {ones}, {ones}, {ones}", "facet_diffn_nonstrict"),
                ("table", f"x, array2d(1..60, 1..2, {[0, 1, 1, 0] * 30})", "facet_table_int")]:
            with self.subTest(native):
                flatzinc = self.assert_holds_for(name, 1, 2, f"{name}({arguments})",
                                                 lambda word: set(word) == {0, 1})
                self.assertIn(f"constraint {native}_reif(", flatzinc)
