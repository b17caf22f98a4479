import unittest
from collections import Counter
from pathlib import Path

from runner.errors import SetupError
from runner.index import CorpusRow, Goal, Instance, Known
from runner.sample import draw

ROWS = [CorpusRow(Instance(f"{problem}{n}", Path(problem, "model.mzn"), Path(problem, f"{n}.dzn")),
                  Goal.SATISFY, Known.UNKNOWN, None)
        for problem, size in (("a", 1), ("b", 20), ("c", 20)) for n in range(size)]


class SampleTest(unittest.TestCase):
    def test_problems_are_drawn_in_turn(self):
        for seed in range(10):
            problems = Counter(row.instance.name[0] for row in draw(ROWS, 5, seed))
            self.assertEqual(problems, {"a": 1, "b": 2, "c": 2})

    def test_small_problem_has_an_even_chance(self):
        drawn = Counter(draw(ROWS, 1, seed)[0].instance.name[0] for seed in range(300))
        self.assertGreater(drawn["a"], 70)

    def test_seed_decides(self):
        self.assertEqual(draw(ROWS, 9, 1), draw(ROWS, 9, 1))
        self.assertNotEqual(draw(ROWS, 9, 1), draw(ROWS, 9, 2))

    def test_too_many_is_an_error(self):
        self.assertEqual(draw(ROWS, len(ROWS), 1), ROWS)
        with self.assertRaisesRegex(SetupError, "cannot draw 42 instances from 41"):
            draw(ROWS, 42, 1)
