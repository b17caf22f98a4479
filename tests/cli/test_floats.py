import math

from solver_process import MiniZincCase


class Floats(MiniZincCase):
    def test_linear_program(self):
        model = """var 0.0..100.0: x; var 0.0..100.0: y;
            constraint x + y <= 4 /\\ x + 3 * y <= 7; solve maximize 2 * x + 3 * y;"""
        self.assertEqual(self.minizinc(model), "x = 2.5;\ny = 1.5;\n----------\n==========\n")

    def test_functions(self):
        output = self.minizinc("""var 0.0..2.0: x; constraint sin(x) + ln(x + 1) / 2 = 1;
            output [show(x), " "];""")
        x = float(output.split()[0])
        self.assertAlmostEqual(math.sin(x) + math.log(x + 1) / 2, 1, places=10)

    def test_half_reification(self):
        declarations = "var 0..4: i; var 0..4: j; var float: x = i / 2; var float: y = j / 4;"
        for condition, native, count in [("x + y <= 0.5", "float_lin_le_imp", 9),
                                         ("x + y < 0.5", "float_lin_lt_imp", 7),
                                         ("x + y = 0.5", "float_lin_eq_imp", 7)]:
            model = f"{declarations} constraint {condition} \\/ i = 4;"
            self.assertIn(f"constraint {native}(", self.flatten(model))
            self.assertEqual(len(self.solutions(model)), count)

    def test_domain_with_gaps(self):
        self.assertEqual(self.solutions("var {0.5, 1.5, 4.0}: x; constraint x > 1;"),
                         ["x = 1.5;\n", "x = 4.0;\n"])

    def test_reified_membership(self):
        model = "var 0..8: i; constraint (i / 2 in 0.5..1.0 union 3.0..3.5) xor i = 1;"
        self.assertEqual(self.solutions(model), ["i = 2;\n", "i = 6;\n", "i = 7;\n"])

    def test_elements_keep_their_index_sets(self):
        model = """array[0..1, 3..4] of var 0.0..9.0: a; var 0..1: i; var 3..4: j;
            constraint forall(r in 0..1, c in 3..4)(a[r, c] * a[r, c] = pow(2 * r + c, 2));
            constraint a[i, j] = 5; output ["\\(i) \\(j)\\n"];"""
        self.assertEqual(self.solutions(model), ["1 3\n"])
