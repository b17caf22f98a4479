"""Calls the MiniZinc executable."""

import json
import re
import subprocess
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from .errors import SetupError
from .index import parse_number
from .output import SOLUTION_END, parse_output
from .process import summarise

TIMEOUT_SECONDS = 600
# A solver with no library. -G std would leave a library given by path on the search path.
PLAIN_SOLVER = {"id": "org.facet.plain", "name": "plain", "version": "1", "executable": "false"}
OBJECTIVE_LINE = re.compile(r"^_objective = (.*);$", re.MULTILINE)


@dataclass(frozen=True)
class Solution:
    """A solution in the model's own terms: its variables as MiniZinc data."""

    data: str
    objective: float | None


class MiniZinc:
    def __init__(self, executable: str) -> None:
        self.executable = executable

    @cached_property
    def version(self) -> str:
        return self._call(["--version"]).partition("\n")[0]

    @cached_property
    def library_root(self) -> Path:
        return Path(json.loads(self._call(["--config-dirs"]))["mznStdlibDir"])

    def describe(self, solver: str) -> dict[str, Any]:
        """The configuration of a solver, given by its id or its .msc file."""
        return dict(json.loads(self._call(["--solver-json", solver])))

    def compile(self, files: Sequence[Path], configuration: Path | None, flat: Path,
                decompose_sets: bool, flags: Sequence[str] = ()) -> None:
        """Writes `flat` and its .ozn, with a solver's library or, given None, the standard one."""
        with tempfile.TemporaryDirectory() as folder:
            plain, prelude = Path(folder, "plain.msc"), Path(folder, "prelude.mzn")
            plain.write_text(json.dumps(PLAIN_SOLVER))
            prelude.write_text('include "nosets.mzn";' if decompose_sets else "")
            self._call(["--compile", "--solver", str(configuration or plain), *flags,
                        "--output-mode", "dzn", "--output-objective", *map(str, [*files, prelude]),
                        "--fzn", str(flat), "--ozn", str(flat.with_suffix(".ozn"))])

    def translate(self, flat: Path, printed: Sequence[str]) -> list[Solution]:
        """Turns the solutions that a solver printed for `flat` into the model's terms."""
        if not printed:
            return []
        stream = "".join(f"{solution}\n{SOLUTION_END}\n" for solution in printed)
        text = self._call(["--ozn-file", str(flat.with_suffix(".ozn")), "--non-unique"], stream)
        solutions = [_split_objective(data) for data in parse_output(text).solutions]
        if len(solutions) != len(printed):
            raise SetupError(f"MiniZinc read {len(solutions)} of {len(printed)} solutions")
        return solutions

    def _call(self, arguments: Sequence[str], standard_input: str = "") -> str:
        try:
            result = subprocess.run([self.executable, *arguments], input=standard_input,
                                    capture_output=True, text=True, errors="replace",
                                    timeout=TIMEOUT_SECONDS, check=False)
        except (OSError, subprocess.TimeoutExpired) as error:
            raise SetupError(f"cannot run MiniZinc: {error}") from error
        if result.returncode != 0:
            raise SetupError(f"MiniZinc failed: {summarise(result.stderr or result.stdout)}")
        return result.stdout


def _split_objective(data: str) -> Solution:
    match = OBJECTIVE_LINE.search(data)
    return Solution(OBJECTIVE_LINE.sub("", data), parse_number(match[1]) if match else None)
