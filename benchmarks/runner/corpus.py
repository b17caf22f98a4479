"""The corpus benchmark: what each solver finds and proves within a time limit."""

from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from itertools import permutations
from pathlib import Path

from .digest import digest
from .errors import SetupError
from .flatten import Flattener, has_set_or_float_variables, read_goal
from .index import CorpusRow, Goal
from .journal import Journal
from .judge import refutation
from .outcome import Outcome
from .solver import Solver
from .trial import Referee, Trial


@dataclass(frozen=True)
class CorpusBenchmark:
    solvers: Sequence[Solver]  # The one under test, then its peers.
    flattener: Flattener
    referee: Referee
    journal: Journal
    own_libraries: bool
    skip_sets_and_floats: bool
    jobs: int

    def run(self, rows: Sequence[CorpusRow]) -> Iterator[Outcome]:
        with ThreadPoolExecutor(self.jobs) as pool:
            try:
                yield from pool.map(self._run_row, rows)
            finally:
                # Ctrl-C also ends a running MiniZinc, and that must not be kept as a bad answer.
                self.journal.close()

    def _run_row(self, row: CorpusRow) -> Outcome:
        outcome = Outcome(row, [None] * len(self.solvers))
        for place, solver in enumerate(self.solvers):
            if self.journal.is_closed:
                break
            try:
                flat = self.flattener.flatten(row.instance, solver if self.own_libraries else None)
                if place == 0 and self.skip_sets_and_floats and has_set_or_float_variables(flat):
                    outcome.skipped = True
                    break
                if outcome.row.goal is Goal.UNSTATED:
                    outcome.row = replace(row, goal=read_goal(flat))
                outcome.trials[place] = self._trial(place, outcome.row, flat)
            except SetupError as error:
                outcome.broken.append(str(error))
                if place == 0:
                    break
        _cross_check(outcome)
        return outcome

    def _trial(self, place: int, row: CorpusRow, flat: Path) -> Trial:
        solver = self.solvers[place]
        # A solver may race itself, and each side then needs a run of its own.
        twins = sum(other.fingerprint == solver.fingerprint for other in self.solvers[:place])
        conditions = (solver.fingerprint, twins, flat.name, row.goal.value, row.known.value,
                      row.best, float(self.referee.time_limit), self.referee.free_search,
                      self.referee.checker.name, self.jobs)
        fingerprint = digest([repr(conditions).encode()]).hex()[:32]
        trial = self.journal.recall(fingerprint)
        if trial is None:
            trial = self.referee.run(solver, row, flat)
            if place > 0 and trial.crash:
                raise SetupError(f"{solver.name} crashed: {trial.crash}")
            self.journal.record(fingerprint, solver.name, row.instance.name, trial)
        return replace(trial)


def _cross_check(outcome: Outcome) -> None:
    """A rival's checked solution can expose a false proof that the index knows nothing about."""
    for trial, rival in permutations(filter(None, outcome.trials), 2):
        if rival.checked and not trial.wrong:
            trial.wrong = refutation(outcome.row.goal, trial.answer, rival.answer.objective)
