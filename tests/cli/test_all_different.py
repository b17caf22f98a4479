"""alldifferent and inverse, on long arrays and in what they post."""
from global_case import GlobalCase


class AllDifferentTest(GlobalCase):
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
            output = self.minizinc(model, "-s", "-a", "--learning", learning)
            self.assertIn("propagators=1\n", output)
