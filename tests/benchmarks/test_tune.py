import re
import subprocess
import unittest
from pathlib import Path

from runner.setting import parse_span
from workspace import MODEL, WorkspaceTest, solution

TUNE = Path(__file__).resolve().parents[2] / "benchmarks" / "tune"
# The objective is the distance of the parameter from 80, where its default is 60.
PEAKED = """
echo "$@" >>"$0.calls"
value=$(echo "$@" | sed -n 's/.*width=\\([0-9]*\\).*/\\1/p')
distance=$((${value:-60} - 80))
echo "%%%mzn-stat: objective=${distance#-}"
"""


class SpanTest(unittest.TestCase):
    def test_ends_decide_the_scale(self):
        self.assertEqual(parse_span("a=1..1000").centre([2, 50]), 10)
        self.assertEqual(parse_span("a=0..1000").centre([2, 50]), 26)
        self.assertEqual(parse_span("a=0..1.0").centre([0.1, 0.2, 0.2]), 0.167)

    def test_rounding_stays_within_the_ends(self):
        self.assertEqual(parse_span("a=0.5..0.9999").rounded(0.9998), 0.9999)

    def test_bad_ranges_are_errors(self):
        for text in ("a", "a=1", "=1..2", "a=2..1", "a=1..1", "a=-1..1", "a=1..inf", "a=x..y"):
            with self.subTest(text), self.assertRaises(ValueError):
                parse_span(text)


class TuneTest(WorkspaceTest):
    def tune(self, solver, *arguments, problems=4, known="unknown\t-"):
        rows = ["model\tdata\tgoal\tstatus\tbest"]
        for number in range(problems):
            self.write(f"p{number}/model.mzn", f"{MODEL}total = {number + 2};")
            rows.append(f"p{number}/model.mzn\t-\tmin\t{known}")
        index = self.write("index.tsv", "\n".join(rows))
        return subprocess.run([TUNE, index, "--solver", solver, "--cache", self.folder / "cache",
                               "--param", "width=0..100", *arguments],
                              capture_output=True, text=True, check=False)

    def test_better_setting_is_found_and_tested_on_other_problems(self):
        solver = self.mock("peaked", solution(1, 3), PEAKED)
        result = self.tune(solver, "--trials", "30", "--batch", "2", "--jobs", "2")
        self.assertEqual(result.returncode, 0, result.stderr)
        tuned = re.search(r"tuned: --param width=(\d+)", result.stdout)
        self.assertIn(int(tuned[1]), range(61, 100))
        self.assertIn("test: 100.0% of the points", result.stdout)
        calls = (self.folder / "peaked.calls").read_text().splitlines()
        files = [call.rpartition("/")[2] for call in calls]
        training, test = set(files[:-4]), set(files[-4:])
        self.assertEqual((len(training), len(test), len(training | test)), (2, 2, 4))

    def test_wrong_answer_ends_the_run(self):
        solver = self.mock("peaked", solution(1, 3), PEAKED)
        result = self.tune(solver, known="optimal\t500")
        self.assertEqual(result.returncode, 1)
        self.assertIn("is better than the proved optimum 500", result.stderr)

    def test_rejected_parameter_is_reported(self):
        result = self.tune(self.mock("strict", "", "echo no such parameter >&2; exit 2"))
        self.assertEqual(result.returncode, 1)
        self.assertRegex(result.stderr, "--param width=.*no such parameter")

    def test_too_few_problems_are_an_error(self):
        result = self.tune(self.mock("unused", ""), problems=3)
        self.assertEqual(result.returncode, 2)
        self.assertIn("at least four problems", result.stderr)
