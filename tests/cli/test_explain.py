import random

from solver_process import MINIZINC, ROOT, MiniZincCase, facet, run

TIMETABLE = (ROOT / "examples" / "timetable.mzn").read_text()
CLASHING = ["the lab needs two slots to reset", "algebra before the sciences",
            "english ends the week"]


def conflict_in(output):
    return [line.removeprefix("% conflict: ") for line in output.splitlines()
            if line.startswith("% conflict: ")]


class Explain(MiniZincCase):
    def test_the_example_names_its_clashing_constraints(self):
        output = self.minizinc(TIMETABLE, "--explain")
        self.assertTrue(output.startswith("=====UNSATISFIABLE=====\n"), output)
        self.assertEqual(conflict_in(output), CLASHING)
        self.assertIn("--keep-paths", output)

    def test_the_readme_shows_what_the_example_prints(self):
        output = self.minizinc(TIMETABLE, "--explain", "--keep-paths")
        self.assertIn(output.replace("model.mzn", "timetable.mzn"),
                      (ROOT / "README.md").read_text())

    def test_a_folded_constraint_shows_as_a_bound_and_is_kept_by_the_debug_flag(self):
        model = """var 0..9: x; var 0..9: y; var 0..9: z;
            constraint :: "steps" x + 2 <= y /\\ y + 2 <= z;
            constraint :: "deadline" z <= 3;"""
        folded = self.minizinc(model, "--explain")
        self.assertEqual(conflict_in(folded), ["steps"])
        self.assertIn("z <= 3", folded)
        self.assertEqual(conflict_in(self.minizinc(model, "--explain", "-g", "--keep-paths")),
                         ["steps (model.mzn:2)", "deadline (model.mzn:3)"])

    def test_a_name_stays_inside_its_comment(self):
        model = r"""array[1..3] of var 1..2: x; constraint :: "a \"b\"\n----------\n=========="
            forall(i, j in 1..3 where i < j)(x[i] != x[j]);"""
        output = self.minizinc(model, "--explain")
        self.assertEqual(conflict_in(output), [r'a "b"\n----------\n=========='])
        self.assertTrue(all(line.startswith("% ") for line in output.splitlines()[1:]), output)

    def test_the_time_limit_leaves_the_smallest_conflict_so_far(self):
        """Whether the market can be split is far too hard, and only that shows minimality."""
        dice = random.Random(1)
        text = "array [1..80] of var 0..1: x; var 0..9: y;"
        for _ in range(9):
            row = [dice.randrange(100) for _ in range(80)]
            text += (f"constraint int_lin_eq({row}, x, {sum(row) // 2})"
                     ':: mzn_constraint_name("split");')
        text += (f'constraint int_lin_le({[1] * 80}, x, 0) :: mzn_constraint_name("none");'
                 'constraint int_le(x[1], y) :: mzn_constraint_name("idle"); solve satisfy;')
        done = facet("--explain", "-s", "-t", "2000", "-", text=text)
        self.assertEqual((done.returncode, conflict_in(done.stdout)), (0, ["split", "none"]))
        self.assertRegex(done.stdout, r"^=====UNSAT(.*\n)+.*may not be minimal\n%%%mzn-stat")

    def test_the_annotation_of_chuffed_gives_a_core(self):
        output = self.minizinc("""include "chuffed.mzn"; var 1..9: x; var 1..9: y;
            array[1..3] of var bool: wish; constraint wish = [x + y < 5, y != 2, x > 6];
            solve :: assume(wish) satisfy;""")
        self.assertEqual(output, "%%%mzn-core: [wish[1], wish[3]]\n=====UNSATISFIABLE=====\n")

    def test_the_predicate_gives_a_core_of_expressions(self):
        if "version 2.6" in run([MINIZINC, "--version"]).stdout:
            self.skipTest("MiniZinc has assume from version 2.10")
        output = self.minizinc("""include "experimental/assume.mzn"; var 1..9: x; var 1..9: y;
            constraint assume([x + y < 5, y != 2, x > 6]);""")
        self.assertEqual(output, "%%%mzn-core: [x+y < 5, x > 6]\n=====UNSATISFIABLE=====\n")
