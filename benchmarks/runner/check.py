"""Checks a solution against its model, with no help from the solver that found it."""

import re
import tempfile
from dataclasses import dataclass
from enum import Enum
from pathlib import Path

from .errors import SetupError
from .index import Instance
from .minizinc import MiniZinc, Solution
from .output import Status
from .solver import Solver

TIMEOUT_SECONDS = 60
FLOAT_TOLERANCE = 1e-6
SOLVE_ITEM = re.compile(r"^solve\b.*?(?:satisfy|(?:minimize|maximize) (\S+));\s*\Z",
                        re.MULTILINE | re.DOTALL)


class Verdict(Enum):
    ACCEPTED = "checked"
    REJECTED = "rejected"
    UNDECIDED = "undecided"


@dataclass(frozen=True)
class Check:
    verdict: Verdict
    reason: str = ""


class Checker:
    """MiniZinc evaluates the model with the solution as data, on the standard library alone.

    A solution doesn't fix local variables, nor those that the model keeps out of its output.
    `completer` searches for their values.
    """

    def __init__(self, minizinc: MiniZinc, completer: Solver) -> None:
        self._minizinc = minizinc
        self._completer = completer
        self.name = completer.name

    def check(self, instance: Instance, solution: Solution) -> Check:
        with tempfile.TemporaryDirectory() as folder:
            values, flat = Path(folder, "solution.dzn"), Path(folder, "rest.fzn")
            values.write_text(solution.data)
            try:
                # A name that already has a value must then equal the solution's. Sets are
                # decomposed because solvers disagree on their order.
                self._minizinc.compile([*instance.files, values], None, flat, decompose_sets=True,
                                       flags=["--allow-multiple-assignments"])
            except SetupError as error:
                return Check(Verdict.UNDECIDED, str(error))
            flat.write_text(_require_objective(flat.read_text(), solution.objective))
            attempt = self._completer.solve(flat, TIMEOUT_SECONDS)
        if attempt.output.solutions:
            return Check(Verdict.ACCEPTED)
        if attempt.output.status is Status.UNSATISFIABLE:
            return Check(Verdict.REJECTED, "the model rejects the solution or its objective")
        return Check(Verdict.UNDECIDED,
                     f"{self._completer.name}: {attempt.crash or 'no answer in time'}")


def _require_objective(flat: str, claimed: float | None) -> str:
    """Replaces the solve item by the demand that the objective has the claimed value."""

    def replacement(item: re.Match[str]) -> str:
        objective = item[1]
        if objective is None or claimed is None:
            demand = ""
        elif isinstance(claimed, int):
            demand = f"constraint int_eq({objective}, {claimed});\n"
        else:
            slack = FLOAT_TOLERANCE * max(1.0, abs(claimed))
            demand = (f"constraint float_le({claimed - slack:.17e}, {objective});\n"
                      f"constraint float_le({objective}, {claimed + slack:.17e});\n")
        return f"{demand}solve satisfy;\n"

    return SOLVE_ITEM.sub(replacement, flat)
