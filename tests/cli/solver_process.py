"""Runs the built solver, alone or through MiniZinc."""
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
EXECUTABLE = os.environ.get("FZN_FACET", str(ROOT / "build" / "fzn-facet"))
MINIZINC = os.environ.get("MINIZINC", "minizinc")
CONFIG = json.loads((ROOT / "solver.msc").read_text())


def run(command, text=None):
    return subprocess.run(command, input=text, capture_output=True, text=True, timeout=120)


def facet(*arguments, text=None):
    return run([EXECUTABLE, "--verify", *arguments], text)


class MiniZincCase(unittest.TestCase):
    """Uses solver.msc, pointed at the executable under test."""

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.config = self.folder / "facet.msc"
        self.config.write_text(json.dumps(
            {**CONFIG, "executable": EXECUTABLE, "mznlib": str(ROOT / CONFIG["mznlib"])}))

    def minizinc(self, model, *flags):
        path = self.folder / "model.mzn"
        path.write_text(model)
        done = run([MINIZINC, "--solver", str(self.config), "--verify", *flags, str(path)])
        self.assertEqual((done.returncode, self.complaints(done.stderr)), (0, ""), done.stdout)
        return done.stdout

    def complaints(self, stderr):
        return stderr

    def flatten(self, model, *flags):
        return self.minizinc(model, "-c", "--output-fzn-to-stdout", *flags)

    def solutions(self, model, *flags):
        *found, status = self.minizinc(model, "-a", *flags).split("----------\n")
        self.assertIn(status, ["==========\n", "=====UNSATISFIABLE=====\n"])
        return sorted(found)

    def assert_same_as_standard_library(self, model, native):
        """Checks that `native` is used, and changes no solution."""
        self.assertIn(f"constraint {native}(", self.flatten(model))
        found = self.solutions(model)
        self.assertTrue(found)
        self.assertEqual(found, self.solutions(model, "-G", "std"))
