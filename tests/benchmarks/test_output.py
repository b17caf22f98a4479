import unittest

from runner.output import Status, parse_output


class OutputTest(unittest.TestCase):
    def test_statuses(self):
        for text, status in {
            "": Status.UNKNOWN,
            "=====UNKNOWN=====\n": Status.UNKNOWN,
            "----------\n": Status.SOLVED,
            "x = 1;\n----------\n==========\n": Status.COMPLETE,
            "==========\n": Status.UNSATISFIABLE,
            "=====UNSATISFIABLE=====\n": Status.UNSATISFIABLE,
            "=====UNBOUNDED=====\n": Status.UNBOUNDED,
            "x = 1;\n----------\n=====ERROR=====\n": Status.ERROR,
        }.items():
            with self.subTest(text):
                self.assertIs(parse_output(text).status, status)

    def test_comments_and_a_cut_solution_are_dropped(self):
        output = parse_output("x = 1;\n% note\ny = 2;\n----------\n\nx = 3;\n----------\nx = ")
        self.assertEqual(output.solutions, ["x = 1;\ny = 2;", "x = 3;"])

    def test_last_failure_count_holds(self):
        text = "%%%mzn-stat: failures=3\n%%%mzn-stat-end\n%%%mzn-stat: failures=8\n"
        self.assertEqual(parse_output(text).failures, 8)
        self.assertIsNone(parse_output("%%%mzn-stat: nodes=3\n").failures)
