"""The tools for the paper's experiments. Their figures are for benchmarks; this checks answers."""

import os
import re
import runpy
import subprocess
import unittest
from pathlib import Path

from runner.index import read_index
from runner.options import ROOT

BUILD = Path(os.environ.get("FACET_BUILD", ROOT / "build"))
MODELS = ROOT / "benchmarks" / "models"


def output_of(*command):
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def minizinc(*arguments):
    return output_of("minizinc", "--solver", BUILD / "facet.msc", *arguments)


class ExperimentsTest(unittest.TestCase):
    def test_each_twin_searches_as_the_views_do(self):
        for case in runpy.run_path(str(ROOT / "benchmarks" / "compare-twins"))["CASES"]:
            with self.subTest(case):
                views, twin = (output_of(BUILD / "facet-twins", case, form)
                               for form in ("views", "twin"))
                self.assertRegex(views, r"^\d{4,} propagations")
                self.assertEqual(views, twin)

    def test_every_propagator_has_an_instance(self):
        table = output_of(ROOT / "benchmarks" / "count-propagators", "--each", BUILD / "fzn-facet")
        self.assertRegex(table, r"\nMinimum +\d\d")
        self.assertIsNone(re.search(r" 0$", table, re.MULTILINE), table)

    def test_every_row_of_the_paper_has_its_data(self):
        for row in read_index(MODELS / "paper.tsv").speed:
            minizinc("--instance-check-only", *row.instance.files)

    def test_models_have_their_known_answers(self):
        for model, data, answer in [
                ("alpha", [MODELS / "alpha.dzn"], r"\b5, (B: )?13, (C: )?9, (D: )?16,"),
                ("donald", [MODELS / "donald.dzn"], r"\b5, (O: )?2, (N: )?6, (A: )?4,"),
                ("golomb", ["-D", "marks=6; consistency=domain"], r" 17\];\n-+\n=+"),
                ("magic-sequence", ["-D", "n=7"], r"3, (1: )?2, (2: )?1, (3: )?1,"),
                ("partition", ["-D", "n=6"], r"1, 3, 7, 8, +9, 11")]:
            with self.subTest(model):
                self.assertRegex(minizinc(MODELS / f"{model}.mzn", *data), answer)
