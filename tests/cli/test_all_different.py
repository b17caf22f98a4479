"""alldifferent, its forms with exceptions, and inverse."""
from random_globals import GlobalCase

STRENGTHS = ["", " :: domain", " :: bounds", ""]


class AllDifferentTest(GlobalCase):
    def test_all_different(self):
        def draw(instance, index):
            size = [0, 4, 4, 3][index % 4]
            return f"all_different({instance.variables(size, -1, 3)}){STRENGTHS[index % 4]}"
        self.assert_agrees("all_different", draw, "fzn_all_different_int")

    def test_except(self):
        def draw(instance, index):
            spared = ["{}", "{-1, 2}", "1..2", "{0}"][index % 4]
            return (f"alldifferent_except({instance.variables(4, -1, 3)}, {spared})"
                    + STRENGTHS[index % 4])
        self.assert_agrees("alldifferent_except", draw, "fzn_alldifferent_except")

    def test_except_0(self):
        self.assert_agrees(
            "alldifferent_except_0",
            lambda instance, _: f"alldifferent_except_0({instance.variables(4, 0, 3)})",
            "fzn_alldifferent_except", count=2)

    def test_inverse(self):
        def draw(instance, index):
            size, other_size = [(0, 0), (3, 3), (2, 3), (3, 3), (3, 3)][index % 5]
            return (f"inverse({instance.variables(size, 0, 3, first=-1)}, "
                    f"{instance.variables(other_size, -1, 1, first=0)}){STRENGTHS[index % 4]}")
        self.assert_agrees("inverse", draw, "facet_inverse", count=5)

    def test_inverse_of_long_arrays(self):
        """Rows of bits span several words, and the arrays are too long for clauses."""
        model = """include "inverse.mzn"; int: n = 210;
            array[1..n] of var 1..n: f; array[1..n] of var 1..n: g;
            constraint inverse(f, g);
            constraint forall(i in 1..n)(
                f[i] in if i mod 64 = 0 then {64, 128, 192} else {i, 64} endif);"""
        self.assertEqual(len(self.agreed_solutions(model)), 6)

    def test_queens_need_no_helper_variables(self):
        model = """include "all_different.mzn"; array[1..10] of var 1..10: q;
            constraint all_different(q);
            constraint all_different([q[i] + i | i in 1..10]);
            constraint all_different([q[i] - i | i in 1..10]);"""
        for learning in ("auto", "on", "off"):
            out = self.minizinc(model, "-a", "-s", "--learning", learning)
            self.assertIn(": variables=10\n", out)
            self.assertIn(": propagators=3\n", out)
            self.assertEqual(out.count("----------"), 724)

    def test_one_propagator_for_each_constraint(self):
        model = """include "all_different.mzn"; array[1..4] of var 1..4: x;
            constraint all_different(x);"""
        for learning in ("auto", "on", "off"):
            self.assertIn("propagators=1\n", self.minizinc(model, "-s", "--learning", learning))
