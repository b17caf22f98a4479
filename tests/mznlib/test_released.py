"""FlatZinc that the library of version 0.1.0 wrote still runs.

The files of tests/released/ hold each predicate that it emits, and are never flattened again. The
JSON one is from MiniZinc 2.10, and the rest from 2.6.4.
"""
import unittest

from minizinc import EXECUTABLE, ROOT, run

FOLDER = ROOT / "tests" / "released"
SOLUTIONS = {
    "counting.fzn": 13,
    "elements.fzn": 154,
    "extensional.fzn": 462,
    "floats.fzn": 47,
    "implied.fzn": 337,
    "implied-sets.fzn": 166,
    "order.fzn": 1266,
    "permutations.fzn": 936,
    "rounding.fzn.json": 15,
    "scheduling.fzn": 1582,
    "sets.fzn": 270,
}


class ReleasedTest(unittest.TestCase):
    def test_every_file_has_a_count(self):
        self.assertEqual({path.name for path in FOLDER.iterdir()}, set(SOLUTIONS))

    def test_each_has_the_same_number_of_solutions(self):
        for name, count in SOLUTIONS.items():
            for learning in ("on", "off"):
                with self.subTest(name, learning=learning):
                    done = run(EXECUTABLE, "-a", "--verify", "--learning", learning, FOLDER / name)
                    *solutions, ending = done.stdout.split("----------\n")
                    self.assertEqual((done.returncode, done.stderr, ending),
                                     (0, "", "==========\n"))
                    self.assertEqual((len(solutions), len(set(solutions))), (count, count))
