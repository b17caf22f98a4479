"""A temporary folder with tiny models and mock solvers, in which tests run the benchmarks."""

import contextlib
import io
import json
import shlex
import tempfile
import unittest
from pathlib import Path

from runner.cli import main

# The optimum is x = 1, y = 3, with objective 5.
MODEL = """
int: total;
var 1..5: x;
var 1..5: y;
constraint x + y >= total /\\ x != y;
solve minimize 2 * x + y;
"""
COMPLETE = "==========\n"
UNSATISFIABLE = "=====UNSATISFIABLE=====\n"


def solution(x, y):
    return f"x = {x};\ny = {y};\n----------\n"


class WorkspaceTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="with space ")
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.write("model.mzn", MODEL)
        self.write("data.dzn", "total = 4;")

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(text)
        return path

    def mock(self, name, output, then="", library=""):
        """The .msc path of a solver that prints `output` and then runs a shell command."""
        script = f'#!/bin/sh\necho "$@" >"$0.arguments"\nprintf %s {shlex.quote(output)}\n{then}\n'
        self.write(name, script).chmod(0o755)
        self.write(f"{name}-library/unused.mzn", "")
        if library:
            self.write(f"{name}-library/redefinitions.mzn", library)
        return str(self.write(f"{name}.msc", json.dumps({
            "id": f"org.example.{name}", "name": name, "version": "1", "executable": f"./{name}",
            "mznlib": f"./{name}-library", "stdFlags": ["-a", "-f", "-s", "-t"]})))

    def arguments_of(self, name):
        return (self.folder / f"{name}.arguments").read_text()

    def assert_benchmark(self, arguments, exit_status, *phrases):
        """Runs the benchmark, checks its exit status and output, and returns the output."""
        stream = io.StringIO()
        with contextlib.redirect_stdout(stream), contextlib.redirect_stderr(stream):
            status = main([*map(str, arguments), "--cache", str(self.folder / "cache")])
        report = stream.getvalue()
        self.assertEqual(status, exit_status, report)
        for phrase in phrases:
            self.assertIn(phrase, report)
        return report
