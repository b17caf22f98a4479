import unittest
from pathlib import Path

from runner.index import CorpusRow, Goal, Instance, Known
from runner.judge import Answer, contradiction
from runner.output import Status

SOLUTIONS = {"better", "better proved", "equal", "equal proved", "worse", "worse proved"}
WRONG_ANSWERS = {
    Known.OPTIMAL: {"better", "better proved", "worse proved", "unsat", "unbounded"},
    Known.OPEN: {"worse proved", "unsat"},
    Known.SATISFIABLE: {"unsat"},
    Known.UNSATISFIABLE: SOLUTIONS,
    Known.UNKNOWN: set(),
}


def answers(better, worse):
    result = {"none": Answer(Status.UNKNOWN), "unsat": Answer(Status.UNSATISFIABLE),
              "unbounded": Answer(Status.UNBOUNDED)}
    for name, objective in (("better", better), ("equal", 0), ("worse", worse)):
        result[name] = Answer(Status.SOLVED, objective)
        result[f"{name} proved"] = Answer(Status.COMPLETE, objective)
    return result


class JudgeTest(unittest.TestCase):
    def test_every_answer_against_every_published_status(self):
        for goal, step in ((Goal.MINIMIZE, -1), (Goal.MAXIMIZE, 1)):
            for known, expected in WRONG_ANSWERS.items():
                best = 0 if known in (Known.OPTIMAL, Known.OPEN) else None
                row = CorpusRow(Instance("name", Path("model.mzn")), goal, known, best)
                wrong = {name for name, answer in answers(step, -step).items()
                         if contradiction(row, answer)}
                with self.subTest(goal=goal, known=known):
                    self.assertEqual(wrong, expected)

    def test_a_solution_closes_only_a_satisfaction_problem(self):
        self.assertTrue(Answer(Status.SOLVED).closes(Goal.SATISFY))
        self.assertFalse(Answer(Status.SOLVED, 3).closes(Goal.MINIMIZE))
        self.assertTrue(Answer(Status.UNSATISFIABLE).closes(Goal.MINIMIZE))
        self.assertFalse(Answer(Status.UNKNOWN).closes(Goal.SATISFY))
