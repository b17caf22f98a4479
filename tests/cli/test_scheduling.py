"""The scheduling and packing constraints on bad arguments."""
import unittest

from solver_process import facet


class Scheduling(unittest.TestCase):
    def test_arrays_of_unequal_length_are_refused(self):
        for call in ("fzn_cumulative([x], [1], [], 1)", "fzn_disjunctive([x, x], [1])",
                     "facet_disjunctive_opt([], [x], [1])", "fzn_diffn([x], [], [1], [1])"):
            done = facet("-", text=f"var 0..3: x; constraint {call}; solve satisfy;")
            self.assertEqual(done.returncode, 1, call)
            self.assertIn("the arrays have unequal lengths", done.stderr)
