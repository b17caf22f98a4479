import unittest

from runner.output import solution_times
from runner.primal import gap, gap_at, integral


class PrimalTest(unittest.TestCase):
    def test_gap(self):
        self.assertEqual([gap(0, 0), gap(8, 6), gap(6, 8), gap(-3, 2), gap(None, None)],
                         [0, 0.25, 0.25, 1, 0])

    def test_integral_ends_at_the_limit(self):
        curve = [(0, 1), (2, 0.5), (6, 0.25), (11, 0)]
        self.assertEqual(integral(curve, 10), 0.5)
        self.assertEqual([gap_at(curve, time) for time in (1, 2, 10)], [1, 0.5, 0.25])

    def test_a_solution_comes_when_its_last_line_is_whole(self):
        pieces = [(1, b"x = 1;\n-----"), (2, b"-----\nx = 2;\n----------\n"), (3, b"----------")]
        self.assertEqual(solution_times(pieces), [2, 2, 3])
