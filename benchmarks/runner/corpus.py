"""The corpus benchmark: what each solver finds and proves within a time limit."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

from .corpus_report import CorpusReport, Outcome
from .errors import ExitCode, SetupError
from .flatten import Flattener, has_set_or_float_variables
from .index import CorpusRow, Goal
from .judge import refutation
from .solver import Solver
from .trial import Referee, Trial


@dataclass(frozen=True)
class CorpusBenchmark:
    facet: Solver
    peer: Solver | None
    flattener: Flattener
    referee: Referee
    own_libraries: bool
    skip_sets_and_floats: bool

    def run(self, rows: Sequence[CorpusRow], jobs: int) -> ExitCode:
        report = CorpusReport(rows, with_peer=self.peer is not None)
        with ThreadPoolExecutor(jobs) as pool:
            for outcome in pool.map(self._run_row, rows):
                report.add(outcome)
        return report.finish()

    def _run_row(self, row: CorpusRow) -> Outcome:
        outcome = Outcome(row)
        try:
            flat = self.flattener.flatten(row.instance, self._library_of(self.facet))
            if self.skip_sets_and_floats and has_set_or_float_variables(flat):
                outcome.skipped = True
                return outcome
            outcome.ours = self.referee.run(self.facet, row, flat)
            if self.peer:
                outcome.theirs = self._run_peer(self.peer, row)
                _refute(row.goal, outcome.ours, outcome.theirs)
                _refute(row.goal, outcome.theirs, outcome.ours)
        except SetupError as error:
            outcome.broken = str(error)
        return outcome

    def _run_peer(self, peer: Solver, row: CorpusRow) -> Trial:
        flat = self.flattener.flatten(row.instance, self._library_of(peer))
        trial = self.referee.run(peer, row, flat)
        if trial.crash:
            raise SetupError(f"{peer.name} crashed: {trial.crash}")
        return trial

    def _library_of(self, solver: Solver) -> Solver | None:
        return solver if self.own_libraries else None


def _refute(goal: Goal, trial: Trial, rival: Trial) -> None:
    """A rival's checked solution can expose a false proof that the index knows nothing about."""
    if rival.checked and not trial.wrong:
        trial.wrong = refutation(goal, trial.answer, rival.answer.objective)
