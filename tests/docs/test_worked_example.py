"""A solver built with the blocks of docs/adding-a-constraint.md runs them from MiniZinc."""

import json
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from itertools import product
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
EXECUTABLE = os.environ.get("FZN_FACET_EXAMPLE", ROOT / "build/tests/docs/fzn-facet-example")
MODEL = """include "facet.mzn";
var 1..4: x; var 1..4: y; var 1..4: z;
constraint facet_at_most_either(x, y + 1, z) /\\ facet_at_least_either(z, x, 5 - y);
output ["\\(x)\\(y)\\(z)"];
"""


def solutions(folder, *flags):
    done = subprocess.run([os.environ.get("MINIZINC", "minizinc"), "--solver", "./example.msc",
                           "-a", "--verify", *flags, "model.mzn"],
                          cwd=folder, capture_output=True, text=True, check=True)
    return sorted(re.findall(r"\d+", done.stdout))


class WorkedExampleTest(unittest.TestCase):
    def test_it_lists_and_verifies_the_right_solutions(self):
        page = (ROOT / "docs" / "adding-a-constraint.md").read_text()
        config = json.loads((ROOT / "solver.msc").read_text())
        expected = [f"{x}{y}{z}" for x, y, z in product(range(1, 5), repeat=3)
                    if x <= max(y + 1, z) and z >= min(x, 5 - y)]
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            shutil.copytree(ROOT / "mznlib", folder / "mznlib")
            with open(folder / "mznlib" / "facet.mzn", "a") as library:
                library.write(re.search(r"```minizinc\n(.*?)```", page, re.DOTALL)[1])
            (folder / "example.msc").write_text(
                json.dumps({**config, "executable": str(EXECUTABLE)}))
            (folder / "model.mzn").write_text(MODEL)
            for mode in "on", "off":
                self.assertEqual(solutions(folder, "--learning", mode), expected)
