"""Runs models through MiniZinc, with the solver under test and a library."""
import json
import os
import re
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LIBRARY = Path(os.environ.get("FACET_MZNLIB", ROOT / "mznlib")).resolve()
EXECUTABLE = os.path.abspath(os.environ.get("FZN_FACET", ROOT / "build" / "fzn-facet"))
MINIZINC = os.environ.get("MINIZINC", "minizinc")
ENDINGS = ("==========\n", "=====UNSATISFIABLE=====\n")


class SolverFault(Exception):
    """MiniZinc compiled the model, and the solver did not enumerate it."""


@dataclass(frozen=True)
class Outcome:
    solutions: frozenset | None  # None if MiniZinc refused the model.
    flatzinc: str
    errors: str

    def warnings(self):
        """All but those that a random model may earn with any library."""
        return [line for line in self.errors.splitlines() if "Warning" in line
                and not re.search("inconsistency detected|undefined result|deprecated", line)]


def run(*command, text=None):
    return subprocess.run(command, input=text, capture_output=True, text=True, timeout=120)


def version():
    return tuple(map(int, re.search(r"version (\d+)\.(\d+)", run(MINIZINC, "--version").stdout)
                     .groups()))


def standard_library():
    return Path(json.loads(run(MINIZINC, "--config-dirs").stdout)["mznStdlibDir"]) / "std"


def includes(text):
    return re.findall(r'^\s*include\s+"([^"]+)"', text, re.MULTILINE)


def solve(flatzinc, *flags):
    """The solutions as the solver prints them, sorted."""
    done = run(EXECUTABLE, "-a", "--verify", *flags, "-", text=flatzinc)
    *solutions, ending = done.stdout.split("----------\n")
    if done.returncode != 0 or done.stderr or ending not in ENDINGS:
        raise SolverFault(f"{' '.join(flags)}: {ending}{done.stderr}")
    return sorted(solutions)


class MiniZinc:
    """A context manager, for its scratch folder."""

    def __enter__(self):
        self.scratch = tempfile.TemporaryDirectory()
        self.folder = Path(self.scratch.name)
        config = json.loads((ROOT / "solver.msc").read_text())
        (self.folder / "facet.msc").write_text(
            json.dumps({**config, "executable": EXECUTABLE, "mznlib": str(LIBRARY)}))
        return self

    def __exit__(self, *_):
        self.scratch.cleanup()

    def run(self, model, *flags):
        path = self.folder / "model.mzn"
        path.write_text(model)
        return run(MINIZINC, "--solver", self.folder / "facet.msc", *flags, path)

    def enumerate(self, model, *flags):
        flat = self.folder / "model.fzn"
        flat.unlink(missing_ok=True)
        done = self.run(model, "-a", "--verify", "--fzn", flat, *flags)
        flatzinc = flat.read_text() if flat.exists() else ""
        *solutions, ending = done.stdout.split("----------\n")
        if done.returncode == 0 and ending in ENDINGS:
            return Outcome(frozenset(solutions), flatzinc, done.stderr)
        if flatzinc:
            raise SolverFault(f"{' '.join(flags)}: {ending}{done.stderr}")
        return Outcome(None, "", done.stderr)
