"""Scores a setting of the parameters against the defaults."""

from collections.abc import Sequence
from concurrent.futures import Executor
from itertools import chain, count, repeat
from pathlib import Path
from statistics import fmean

from .errors import Fault
from .index import CorpusRow, parse_number
from .judge import Answer, contradiction
from .score import points
from .setting import Setting, as_flags
from .solver import Solver
from .trial import KILL_AFTER_SECONDS


class Duel:
    """Every run has a seed of its own, so that no setting is picked for its luck with one."""

    def __init__(self, solver: Solver, flats: dict[CorpusRow, Path], time_limit: float,
                 default_runs: int, pool: Executor) -> None:
        self._solver = solver
        self._flats = flats
        self._time_limit = time_limit
        self._default_runs = default_runs
        self._pool = pool
        self._seeds = count(1)
        self._defaults: dict[CorpusRow, list[Answer]] = {}

    def leads(self, setting: Setting, rows: Sequence[CorpusRow]) -> list[float]:
        """On each row, the setting's points less those of the defaults: from -1 to 1."""
        new_rows = [row for row in dict.fromkeys(rows) if row not in self._defaults]
        default_rows = new_rows * self._default_runs
        settings = chain(repeat(setting, len(rows)), repeat({}))
        answers = list(self._pool.map(self._solve, [*rows, *default_rows], settings, self._seeds))
        for row, answer in zip(default_rows, answers[len(rows):]):
            self._defaults.setdefault(row, []).append(answer)
        return [fmean(points(row.goal, answer, rival) - points(row.goal, rival, answer)
                      for rival in self._defaults[row])
                for row, answer in zip(rows, answers)]

    def _solve(self, row: CorpusRow, setting: Setting, seed: int) -> Answer:
        flags = ["-t", str(round(self._time_limit * 1000)), "-r", str(seed), *as_flags(setting)]
        attempt = self._solver.solve(self._flats[row], self._time_limit + KILL_AFTER_SECONDS, flags)
        objective = attempt.output.statistics.get("objective")
        answer = Answer(attempt.output.status, parse_number(objective) if objective else None,
                        attempt.run.seconds)
        if fault := attempt.crash or contradiction(row, answer):
            raise Fault(f"{row.instance.name} with {' '.join(flags)}: {fault}")
        return answer
