import unittest

from runner.index import Goal
from runner.judge import Answer
from runner.output import Status
from runner.score import points, share

NONE = Answer(Status.UNKNOWN)


class ScoreTest(unittest.TestCase):
    def assert_points(self, goal, first, second, expected):
        self.assertAlmostEqual(points(goal, first, second), expected[0])
        self.assertAlmostEqual(points(goal, second, first), expected[1])

    def test_no_answer_earns_nothing(self):
        self.assert_points(Goal.MINIMIZE, NONE, NONE, (0, 0))
        self.assert_points(Goal.MINIMIZE, Answer(Status.SOLVED, 9, 10), NONE, (1, 0))
        self.assert_points(Goal.SATISFY, Answer(Status.UNSATISFIABLE), NONE, (1, 0))

    def test_proof_beats_the_same_objective_found_sooner(self):
        self.assert_points(Goal.MINIMIZE, Answer(Status.COMPLETE, 5, 9),
                           Answer(Status.SOLVED, 5, 1), (1, 0))

    def test_objective_decides_in_the_direction_of_the_goal(self):
        low, high = Answer(Status.SOLVED, 5, 10), Answer(Status.SOLVED, 6, 10)
        self.assert_points(Goal.MINIMIZE, low, high, (1, 0))
        self.assert_points(Goal.MAXIMIZE, low, high, (0, 1))

    def test_equal_answers_split_by_time(self):
        self.assert_points(Goal.SATISFY, Answer(Status.SOLVED, None, 1),
                           Answer(Status.COMPLETE, None, 3), (0.75, 0.25))

    def test_times_have_a_floor(self):
        self.assert_points(Goal.MINIMIZE, Answer(Status.COMPLETE, 5, 0.001),
                           Answer(Status.COMPLETE, 5, 0.3), (0.75, 0.25))

    def test_share_ignores_instances_that_nobody_answered(self):
        self.assertEqual(share([(1, 0), (0, 0), (0.5, 0.5)]), 0.75)
        self.assertIsNone(share([(0, 0)]))
