"""The counting constraints, against their standard decompositions."""
import re

from random_globals import GlobalCase


def items(draw, index, low=0, high=2):
    return draw.variables([0, 3, 4, 3][index % 4], low, high)


def cover_and(draw, index, *columns):
    """A cover that at times repeats a value, and arrays over the same index set."""
    cover = draw.sample(range(-1, 4), draw.randint(2, 3))
    cover += cover[:1] if index % 4 == 2 else []
    first = draw.choice([1, 0, 3])
    arrays = [cover] + [[column() for _ in cover] for column in columns]
    return ", ".join(draw.array(array, first) for array in arrays)


def packing(draw, index, low, high):
    size = [1, 3, 4, 3][index % 4]
    first = draw.choice([1, 0, 3])
    weights = [draw.randint(0, 3) for _ in range(size)]
    return f"{draw.variables(size, low, high, first)}, {draw.array(weights, first)}"


class Counting(GlobalCase):
    def complaints(self, stderr):
        return "" if "deprecated" in stderr else super().complaints(stderr)

    def test_count(self):
        natives = {"eq": "exactly", "neq": "exactly", "geq": "at_most", "gt": "at_most",
                   "leq": "at_least", "lt": "at_least"}
        for relation, native in natives.items():
            def call(draw, index):
                value = draw.variable(0, 2) if index % 3 == 2 else draw.randint(0, 2)
                xs = draw.variables([0, 4, 3][index % 3], 0, 2)
                return f"count_{relation}({xs}, {value}, {draw.variable(0, 3)})"
            self.assert_agrees(f"count_{relation}", call, f"facet_{native}", count=3)

    def test_at_least_at_most_and_exactly(self):
        # MiniZinc 2.6.4 crashes on some reified uses of the standard decomposition.
        for name in ("at_least", "at_most", "exactly"):
            self.assert_agrees(
                "globals", lambda draw, index: f"{name}({1 + index % 2}, {items(draw, 2)}, 1)",
                count=1, reifiable=False)

    def test_long_count_over_wide_domains(self):
        model = ('include "count.mzn"; array[0..39] of var 0..39: s;'
                 "constraint forall(v in 0..39)(count(s, v, s[v]));")
        self.assertEqual(len(self.agreed_solutions(model)), 1)

    def test_count_long_enough_to_be_split(self):
        for relation in ("eq", "leq", "geq"):
            self.assertTrue(self.agreed_solutions(
                'include "globals.mzn"; array[1..105] of var 0..1: x; var 50..52: n;'
                f"constraint increasing(x) /\\ count_{relation}(x ++ [1], 1, n);"))

    def test_among(self):
        self.assert_agrees(
            "among", lambda draw, index:
            f"among({draw.variable(0, 3)}, {items(draw, index, 0, 3)}, {{0, {index % 3}}})",
            count=3)

    def test_global_cardinality(self):
        for name in ("global_cardinality", "global_cardinality_closed"):
            self.assert_agrees(
                name, lambda draw, index:
                f"{name}({draw.variables(1 + index % 4, 0, 2)}, "
                f"{cover_and(draw, index, lambda: draw.variable(0, 2))})",
                "facet_global_cardinality")

    def test_global_cardinality_with_limits(self):
        for name in ("global_cardinality", "global_cardinality_closed"):
            def call(draw, index):
                limits = cover_and(
                    draw, index, lambda: draw.choice([-1, 0, 0, 1]), lambda: draw.randint(1, 4))
                return f"{name}({draw.variables(1 + index % 4, 0, 2)}, {limits})"
            self.assert_agrees(name, call, "facet_global_cardinality")

    def test_global_cardinality_is_domain_consistent_on_request(self):
        def failures(annotation):
            output = self.minizinc(
                'include "globals.mzn"; array[1..2] of var 1..2: x; array[1..3] of var 1..5: y;'
                "constraint global_cardinality(x ++ y, [1, 2, 3, 4, 5], [0, 0, 0, 0, 0],"
                f"[1, 1, 2, 2, 2]){annotation};"
                "solve :: int_search(y, input_order, indomain_min) satisfy;", "-s")
            return int(re.search(r"failures=(\d+)", output)[1])
        self.assertEqual(failures(" :: domain"), 0)
        self.assertGreater(failures(""), 0)

    def test_nvalue(self):
        self.assert_agrees(
            "nvalue", lambda draw, index:
            f"nvalue({draw.variable(0, 4)}, {draw.variables(1 + index % 4, -1, 2)})",
            "facet_nvalue")

    def test_bin_packing(self):
        self.assert_agrees(
            "bin_packing", lambda draw, index:
            f"bin_packing({draw.randint(2, 5)}, {packing(draw, index, -1, 1)})",
            "facet_bin_packing_load")

    def test_bin_packing_with_far_more_bins_than_items(self):
        model = ('include "bin_packing.mzn"; array[1..3] of var {1, 50, 99}: bin;'
                 "constraint bin_packing(4, bin, [1, 3, 2]);")
        self.assertEqual(len(self.agreed_solutions(model)), 18)

    def test_bin_packing_capa(self):
        def call(draw, index):
            capacities = draw.array([draw.randint(0, 5) for _ in range(3)], 0)
            return f"bin_packing_capa({capacities}, {packing(draw, index, 0, 3)})"
        self.assert_agrees("bin_packing_capa", call, "facet_bin_packing_load")

    def test_bin_packing_load(self):
        self.assert_agrees(
            "bin_packing_load", lambda draw, index:
            f"bin_packing_load({draw.variables(2, 0, 6, 2)}, {packing(draw, index, 1, 3)})",
            "facet_bin_packing_load")
