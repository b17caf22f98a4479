"""Annotations and flags that only reach the solver through MiniZinc's library and driver."""

import unittest

from minizinc import MiniZinc, version

PAIR = 'var 1..4: x; var 1..4: y; constraint x + y <= 6; output ["\\(x)\\(y)\\n"];'


class SearchTest(unittest.TestCase):
    def printed(self, model, *flags):
        with MiniZinc() as minizinc:
            done = minizinc.run(PAIR + model, *flags)
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertNotIn("ignoring", done.stderr)
        return [line for line in done.stdout.split() if not line.startswith("-")]

    def test_the_annotations_of_gecode(self):
        for choice in "afc_size_max", "action_min", "activity_max", "random":
            with self.subTest(choice):
                self.assertEqual(self.printed(
                    f'include "gecode.mzn"; solve :: int_search([y], {choice}, indomain_max) '
                    ":: int_default_search(input_order, indomain_max) satisfy;"), ["24"])
        self.assertEqual(self.printed(
            'include "gecode.mzn"; solve :: relax_and_reconstruct([x, y], 50, [3, 3]) '
            ":: int_assign([x], indomain_max) maximize x * y;"), ["33", "=========="])

    def test_the_annotations_of_chuffed(self):
        searches = "[int_search([v], smallest_largest, indomain_max) | v in [x, y]]"
        self.assertEqual(self.printed(
            f'include "chuffed.mzn"; solve :: priority_search([5, range_size(y)], {searches}, '
            "smallest, complete) :: assume([y < 4]) satisfy;"), ["33"])

    def test_goal_hierarchy(self):
        self.assertEqual(self.printed(
            'include "experimental.mzn"; solve :: goal_hierarchy([sat_goal(y > 2), '
            "max_goal(x + y), int_min_goal(y)]) satisfy;"), ["33", "=========="])

    def test_optimal_solutions(self):
        for flags, count in (["-a-o"], 3), (["-n-o", "0"], 3), (["--fzn-flags", "-n-o 2"], 2):
            with self.subTest(flags):
                *solutions, ending = self.printed("solve maximize x + y;", *flags)
                self.assertEqual((len(solutions), ending), (count, "=========="))
                self.assertLessEqual(set(solutions), {"24", "33", "42"})

    @unittest.skipIf(version() < (2, 10), "this MiniZinc has no on_restart")
    def test_on_restart(self):
        self.assertEqual(self.printed("""
            include "experimental/on_restart.mzn";
            var set of 1..4: seen;
            predicate climb() =
              if status() = START then x = 1 /\\ y = uniform_on_restart(2, 2) /\\ seen = {1}
              elseif status() = SAT then
                x = sol(x) + 1 /\\ y = last_val(y) /\\ seen = sol(seen) union {x}
              else complete()
              endif;
            constraint card(seen) = x;
            solve :: on_restart("climb") satisfy;""", "-a")[:4], ["12", "22", "32", "42"])
