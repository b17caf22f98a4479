"""Prints the rows and totals of the corpus benchmark."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from statistics import geometric_mean

from .check import Verdict
from .errors import ExitCode, exit_code
from .index import CorpusRow, Goal
from .score import points, share
from .table import Table
from .trial import Trial

ANSWER_WIDTH = 16


@dataclass
class Outcome:
    row: CorpusRow
    ours: Trial | None = None
    theirs: Trial | None = None
    broken: str | None = None
    skipped: bool = False

    @property
    def score(self) -> tuple[float, float] | None:
        """Both solvers' points; nobody scores unless both ran."""
        if self.ours is None or self.theirs is None:
            return None
        ours, theirs = self.ours.valid_answer, self.theirs.valid_answer
        return points(self.row.goal, ours, theirs), points(self.row.goal, theirs, ours)


class CorpusReport:
    def __init__(self, rows: Sequence[CorpusRow], with_peer: bool) -> None:
        headings = _headings("answer")
        if with_peer:
            headings += [*_headings("peer"), "points"]
        self._table = Table("instance", (row.instance.name for row in rows), headings)
        self._with_peer = with_peer
        self._outcomes: list[Outcome] = []

    def add(self, outcome: Outcome) -> None:
        self._outcomes.append(outcome)
        name = outcome.row.instance.name
        if outcome.skipped:
            self._table.remark(name, "skipped: set or float variables")
        if outcome.ours:
            cells = _cells(outcome.ours)
            if outcome.theirs and outcome.score:
                cells += [*_cells(outcome.theirs), outcome.score[0]]
            self._table.row(name, cells)
        for prefix, trial in (("", outcome.ours), ("peer ", outcome.theirs)):
            for problem in _problems(trial) if trial else ():
                self._table.remark(name, prefix + problem)
        if outcome.broken:
            self._table.remark(name, f"BROKEN SET-UP: {outcome.broken}")

    def finish(self) -> ExitCode:
        outcomes = self._outcomes
        ours = [(each.row.goal, each.ours) for each in outcomes if each.ours]
        broken = sum(each.broken is not None for each in outcomes)
        print(f"\nsolver: {_totals(ours)}")
        if self._with_peer:
            theirs = [(each.row.goal, each.theirs) for each in outcomes if each.theirs]
            print(f"peer:   {_totals(theirs)}")
            part = share([each.score for each in outcomes if each.score])
            figure = "none given" if part is None else f"{part:.1%}"
            print(f"share of points: {figure} on {len(theirs)} instances")
        print(f"skipped: {sum(each.skipped for each in outcomes)}, broken set-ups: {broken}")
        return exit_code(sum(bool(trial.wrong or trial.crash) for _, trial in ours), broken)


def _headings(first: str) -> list[str]:
    return [first.rjust(ANSWER_WIDTH), "time s", "failures/s", "MiB", "  checker"]


def _cells(trial: Trial) -> list[object]:
    rate = trial.failures_per_second
    return [trial.answer, trial.answer.seconds, None if rate is None else round(rate),
            trial.peak_mebibytes, trial.check.verdict.value if trial.check else None]


def _problems(trial: Trial) -> Iterator[str]:
    if trial.wrong:
        yield f"WRONG: {trial.wrong}"
    if trial.crash:
        yield f"CRASH: {trial.crash}"
    if trial.overran:
        yield f"OVERRUN: ran for {trial.answer.seconds:.1f} s"
    if trial.check and trial.check.verdict is Verdict.UNDECIDED:
        yield f"not checked: {trial.check.reason}"


def _totals(results: Sequence[tuple[Goal, Trial]]) -> str:
    trials = [trial for _, trial in results]
    counts = {
        "run": len(trials),
        "closed": sum(trial.valid_answer.closes(goal) for goal, trial in results),
        "with a solution": sum(trial.answer.has_solution for trial in trials),
        "checked": sum(trial.checked for trial in trials),
        "wrong": sum(trial.wrong is not None for trial in trials),
        "crashed": sum(trial.crash is not None for trial in trials),
        "overran": sum(trial.overran for trial in trials),
    }
    text = ", ".join(f"{count} {name}" for name, count in counts.items())
    rates = [trial.failures_per_second for trial in trials if trial.failures_per_second]
    return f"{text}; {geometric_mean(rates):.0f} failures/s (geometric mean)" if rates else text
